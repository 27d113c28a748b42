package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.types.Mono;
import dev.lorax.transpiler.front.groot.types.Symbol;
import dev.lorax.transpiler.front.groot.types.Typing;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the inferred types are in the IR, within one method. A variable that it does not know is an {@code int}. */
public final class Types {
    static final ClassName FOREST = ClassName.runtime("Forest");
    static final Types NONE = new Types(Map.of(), List.of());

    private final Map<Mono.Variable, Type> meanings;
    private final List<TypeVariable> parameters;

    private Types(Map<Mono.Variable, Type> meanings, List<TypeVariable> parameters) {
        this.meanings = meanings;
        this.parameters = parameters;
    }

    /** As the language writes a type. */
    public static String spell(Type type) {
        if (type instanceof Type.Function function) {
            return function.parameters().stream().map(Types::spell).collect(Collectors.joining(", ", "(", ") -> "))
                    + spell(function.result());
        }
        return type instanceof Type.JavaClass
                ? "tree<" + spell(type.parts().get(0)) + ">"
                : type.toString().toLowerCase(Locale.ROOT);
    }

    /** With a new type parameter for each variable that a symbol is generalised over. */
    Types within(Symbol symbol) {
        List<TypeVariable> added = new ArrayList<>();
        Set<String> taken = parameters.stream().map(Types::spell).collect(Collectors.toCollection(HashSet::new));
        for (Mono.Variable variable : symbol.quantified()) {
            String name = variable.kind().freeName(taken::contains);
            taken.add(name);
            added.add(new TypeVariable(name.toUpperCase(Locale.ROOT), variable.kind() == Mono.Kind.COMPARABLE));
        }
        return within(symbol, added);
    }

    Types within(Symbol symbol, List<TypeVariable> added) {
        Map<Mono.Variable, Type> wider = new HashMap<>(meanings);
        for (int i = 0; i < added.size(); i++) {
            wider.put(symbol.quantified().get(i), added.get(i));
        }
        return new Types(
                wider, Stream.concat(parameters.stream(), added.stream()).toList());
    }

    /** With the variables of a word's symbol standing for what they are at that word. */
    Types at(Typing.Use use) {
        Map<Mono.Variable, Type> wider = new HashMap<>(meanings);
        use.instance().forEach((variable, type) -> wider.put(variable, of(type)));
        return new Types(wider, parameters);
    }

    List<TypeVariable> parameters() {
        return parameters;
    }

    /** Within its own group a function is not instantiated, and its variables stand for themselves. */
    List<Type> arguments(Typing.Use use) {
        return use.symbol().quantified().stream()
                .map(variable -> of(use.instance().getOrDefault(variable, variable)))
                .toList();
    }

    /** Of the method that a symbol becomes, which for one that is no function has no parameters. */
    Signature signature(Symbol symbol) {
        Type type = of(symbol.type());
        return symbol.isMethod() && type instanceof Type.Function function
                ? new Signature(parameters, function.parameters(), function.result())
                : new Signature(parameters, List.of(), type);
    }

    Type of(Mono type) {
        if (!(type.resolved() instanceof Mono.Known known)) {
            return meanings.getOrDefault(type.resolved(), Primitive.INT);
        }
        return switch (known.shape()) {
            case INT -> Primitive.INT;
            case BOOL -> Primitive.BOOL;
            case CHAR -> Primitive.CHAR;
            case TREE -> Type.JavaClass.of(FOREST, of(known.parts().get(0)));
            case FUNCTION ->
                new Type.Function(known.parameters().stream().map(this::of).toList(), of(known.result()));
        };
    }
}
