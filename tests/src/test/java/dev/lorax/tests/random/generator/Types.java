package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.CHAR;
import static dev.lorax.tests.random.ast.Type.DOUBLE;
import static dev.lorax.tests.random.ast.Type.FLOAT;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.LONG;
import static dev.lorax.tests.random.ast.Type.STRING;
import static dev.lorax.tests.random.ast.Type.VOID;

import dev.lorax.tests.random.ast.Enumeration;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Chooses types, mostly among those that the variables in scope have or hold, so that values get used. */
final class Types {
    private static final List<Type> SIMPLE = List.of(INT, INT, INT, LONG, FLOAT, DOUBLE, BOOL, CHAR, STRING, STRING);

    /** The records and the enums. */
    final List<Type> declared = new ArrayList<>();

    private final Dice dice;

    Types(Dice dice) {
        this.dice = dice;
    }

    void declareRecord(Scope scope) {
        String name = dice.pick(Names.RECORDS);
        List<String> fields = fieldNames(3);
        if (isFree(name)) {
            declared.add(
                    new Type(name, fields.stream().map(field -> fresh(scope, 1)).toList(), fields));
        }
    }

    private boolean isFree(String name) {
        return declared.stream().noneMatch(other -> other.is(name));
    }

    private List<String> fieldNames(int most) {
        return dice.several(1, most, () -> dice.pick(Names.FIELDS)).stream()
                .distinct()
                .toList();
    }

    void declareEnum(Supplier<Type> field) {
        Enumeration made = new Enumeration(first(() -> dice.pick(Names.ENUMS), this::isFree));
        boolean isPlain = dice.oneIn(3);
        List<String> names = dice.several(2, 4, () -> dice.pick(Names.CASES)).stream()
                .distinct()
                .toList();
        for (String name : names) {
            List<String> fields = isPlain || dice.oneIn(3) ? List.of() : fieldNames(2);
            boolean mayRecurse = !made.leaves().isEmpty() || !name.equals(names.get(names.size() - 1));
            made.add(
                    name,
                    fields.stream()
                            .map(each -> mayRecurse && dice.oneIn(4) ? made.type : field.get())
                            .toList(),
                    fields);
        }
        declared.add(made.type);
    }

    /** A type that patterns can look into. */
    Type matchable(Scope scope) {
        return satisfying(scope, type -> type.isEnum() || type.is("tree") || type.hasFields() || dice.oneIn(5));
    }

    Type data(Scope scope) {
        return first(() -> fresh(scope, dice.below(2)), type -> !type.mentions("func"));
    }

    static int degree(Dice dice, Type type) {
        return type.is("tree") && dice.oneIn(2)
                ? dice.pick(List.of(1, 2, 2, 3, 5, Variable.OPEN))
                : Variable.ANY_DEGREE;
    }

    Type any(Scope scope) {
        return satisfying(scope, type -> true);
    }

    Type printable(Scope scope) {
        return satisfying(scope, type -> !type.mentions("func"));
    }

    Type satisfying(Scope scope, Predicate<Type> test) {
        List<Variable> variables = scope.variables(type -> true);
        while (true) {
            Type type = variables.isEmpty() || dice.oneIn(4) ? fresh(scope, 1) : dice.pick(variables).type;
            while (!type.parts().isEmpty() && dice.oneIn(3)) {
                type = dice.pick(type.parts());
            }
            if (!type.equals(VOID) && test.test(type)) {
                return type;
            }
        }
    }

    Type fresh(Scope scope, int depth) {
        Supplier<Type> part = () -> fresh(scope, depth - 1 - dice.below(2));
        return switch (depth <= 0 ? -1 : dice.below(14)) {
            case 0, 1, 2, 3 -> Type.tree(first(part, type -> !type.is("tree")));
            case 4, 5 -> Type.list(part.get());
            case 6 -> Type.dict(first(part, Types::isKey), part.get());
            case 7 ->
                new Type(
                        "tuple",
                        dice.oneIn(20) ? dice.several(8, 9, () -> fresh(scope, 0)) : dice.several(2, 3, part),
                        null);
            case 8 -> {
                List<Type> parts = dice.several(0, 3, part);
                parts.add(dice.oneIn(5) ? VOID : part.get());
                yield new Type("func", parts, null);
            }
            case 9, 10 -> declared.isEmpty() ? INT : dice.pick(declared);
            default -> scope.hasTypeParameter() && dice.oneIn(2) ? Type.PARAMETER : simple();
        };
    }

    private Type simple() {
        Type choice =
                dice.oneIn(4) ? dice.pick(declared.stream().filter(Type::isEnum).toList()) : null;
        return choice != null ? choice : dice.pick(SIMPLE);
    }

    /** A tree of characters may be taken for a string. */
    static boolean isKey(Type type) {
        return type.isOrdered() || (type.is("tree") && !type.last().equals(CHAR));
    }

    private static <T> T first(Supplier<T> source, Predicate<T> test) {
        return Stream.generate(source).filter(test).findFirst().orElseThrow();
    }
}
