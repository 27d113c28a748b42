package dev.lorax.transpiler.front.lorax.check.pattern;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.operator.BinaryOperations;
import dev.lorax.transpiler.front.lorax.check.operator.Operands;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Casts;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.ClassInfo;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is being matched, and the code that reads and tests its parts. */
public final class Subject {
    final Site site;
    final Place top;
    private final Typing typing;
    private final Expr value;

    /** The expression behind each key, and behind the name of each other value that a pattern compares with. */
    private final Map<Object, Expr> constants = new HashMap<>();

    /** The variables that tests have made, for the places that they narrowed. */
    private final Map<Place, Local> variables = new HashMap<>();

    /** The value must be one that can be read again and again: a variable, or a tuple of such. */
    public Subject(Site site, Expr value) {
        this.site = site;
        this.typing = site.typing;
        this.value = value;

        this.top = Place.subject(value.type());
    }

    /** A pattern as a condition that binds its names. */
    public Expr matches(Pattern pattern, Span span) {
        List<Expr> steps = new ArrayList<>();
        for (Test test : pattern.isBroken ? List.<Test>of() : pattern.tests) {
            steps.addAll(conditions(test, List.of(pattern), span));
        }
        for (Pattern.Bound name : unbound(pattern)) {
            steps.add(new Expr.Bind(name.local(), pattern.isBroken ? Reporter.invalid(span) : read(name, span), span));
        }
        return Exprs.all(steps, span);
    }

    /** The names of a pattern for which no test has made the variable. */
    List<Pattern.Bound> unbound(Pattern pattern) {
        return pattern.names.stream()
                .filter(name -> variables.get(name.place()) != name.local())
                .toList();
    }

    Expr read(Pattern.Bound name, Span span) {
        return typing.conversions.coerce(read(name.place(), span), name.local().type(), span);
    }

    Expr read(Place place, Span span) {
        Local variable = variables.get(place);
        if (variable != null) {
            return new Expr.LocalRef(variable, span);
        }
        Expr whole = place.parent() == null ? value : read(place.parent(), span);
        Type type = place.type();
        Expr index = Exprs.integer(place.index(), span);
        return switch (place.step()) {
            case SUBJECT -> value;
            case VALUE -> Exprs.builtin(Intrinsic.NODE_VALUE, type, span, whole);
            case SLOT -> Exprs.builtin(Intrinsic.NODE_CHILD, type, span, whole, index);
            case LATER_SLOTS -> Exprs.builtin(Intrinsic.LATER_CHILDREN, type, span, whole, index);
            case FIELD ->
                whole instanceof Expr.Construct
                        ? whole.operands().get(place.index())
                        : new Expr.Field(whole, place.index(), type, span);
            case NARROWED ->
                typing.casts.overlap(whole.type(), type) == Casts.Overlap.ALWAYS
                        ? typing.conversions.coerce(whole, type, span)
                        : JavaValues.cast(asObjectIfSealed(whole, type), type);
            case NODES -> Conversions.asTree(whole);
        };
    }

    /** Java would refuse to test a class that a sealed type rules out. */
    private Expr asObjectIfSealed(Expr tested, Type target) {
        boolean isSealed = tested.type() instanceof Type.JavaClass
                && !tested.type().equals(Type.JavaClass.OBJECT)
                && (target instanceof EnumType || isSealed(tested.type()) || isSealed(target));
        return isSealed ? new Expr.Convert(Expr.Convert.Kind.UP, tested, Type.JavaClass.OBJECT, tested.span()) : tested;
    }

    private boolean isSealed(Type type) {
        ClassInfo info = type instanceof Type.JavaClass named ? typing.classes.find(named.name()) : null;
        return info != null && info.is(Trait.SEALED);
    }

    /** The conditions that make a test. If it narrows a place, the patterns read that through a variable from here on. */
    List<Expr> conditions(Test test, List<Pattern> patterns, Span span) {
        Expr condition = condition(test, span);
        Type narrower = test.answer() ? test.narrowsTo() : null;
        if (narrower == null) {
            return List.of(condition);
        }
        Place place = test.place().as(narrower);
        variables.remove(place);
        Expr cast = read(place, span);
        Local variable = patterns.stream()
                .flatMap(pattern -> pattern.names.stream())
                .filter(name ->
                        name.place().equals(place) && name.local().type().equals(narrower))
                .map(Pattern.Bound::local)
                .findFirst()
                .orElseGet(() -> Local.temporary(variableName(narrower), narrower));
        variables.put(place, variable);
        return List.of(condition, new Expr.Bind(variable, cast, span));
    }

    /** Ends the scope of the variable that a test has made. */
    void leave(Test test) {
        if (test.narrowsTo() != null) {
            variables.remove(test.place().as(test.narrowsTo()));
        }
    }

    private static String variableName(Type type) {
        String name = ((Type.JavaClass) JavaView.reference(type)).name().simpleName();
        return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    }

    private Expr condition(Test test, Span span) {
        Expr part = read(test.place(), span);
        Expr yes;
        if (test.question() instanceof Test.EndsBefore end) {
            yes = end.slot() == 0
                    ? Exprs.builtin(Intrinsic.NODE_IS_LEAF, Primitive.BOOL, span, part)
                    : Exprs.test(
                            BinaryOperator.LESS_OR_EQUAL,
                            Exprs.builtin(Intrinsic.SLOTS_USED, Primitive.INT, span, part),
                            Exprs.integer(end.slot(), span),
                            span);
        } else if (test.question() instanceof Test.OneOf one) {
            yes = any(one.keys().stream().map(key -> is(part, key, span)), span);
        } else if (test.question() instanceof Test.Instance instance) {
            yes = new Expr.InstanceOf(asObjectIfSealed(part, instance.type()), instance.type(), null, span);
        } else if (test.question() instanceof Test.Equal equal) {
            Expr constant = constant(equal.name());
            yes = BinaryOperations.apply(
                    typing,
                    new Operands(Operator.EQUAL, part, constant, part.span(), constant.span(), constant.span()));
        } else if (test.question() instanceof Test.AnyOf either) {
            yes = any(either.alternatives().stream().map(tests -> all(tests, span)), span);
        } else {
            yes = Exprs.not(Exprs.isNull(part, span));
        }
        return test.answer() ? yes : Exprs.not(yes);
    }

    private Expr all(List<Test> tests, Span span) {
        List<Expr> steps = tests.stream()
                .flatMap(test -> conditions(test, List.of(), span).stream())
                .toList();
        tests.forEach(this::leave);
        return Exprs.all(steps, span);
    }

    private static Expr any(Stream<Expr> conditions, Span span) {
        return conditions
                .reduce((left, right) -> Exprs.test(BinaryOperator.OR, left, right, span))
                .orElseThrow();
    }

    private Expr is(Expr part, Object key, Span span) {
        if (key instanceof RecordType chosen && !((EnumType) part.type()).isPlain()) {
            return new Expr.InstanceOf(part, chosen, null, span);
        } else if (key instanceof Boolean) {
            return part;
        } else if (!Types.isText(part.type())) {
            return Exprs.test(BinaryOperator.EQUAL, part, label(key, span), span);
        } else if (part.type() == Type.Simple.STRING && key.equals("")) {
            // A walk down a string asks this of every suffix, and must not copy each.
            return Exprs.builtin(Library.STRING_EMPTY, Primitive.BOOL, span, part);
        }
        return part.type() == Type.Simple.STRING
                ? Exprs.builtin(Intrinsic.STRING_EQUALS, Primitive.BOOL, span, selector(part), label(key, span))
                : Exprs.builtin(Intrinsic.STRING_EQUALS, Primitive.BOOL, span, label(key, span), part);
    }

    /** A part as Java's switch takes it. */
    Expr selector(Expr part) {
        return part.type() == Type.Simple.STRING
                ? typing.conversions.coerce(part, Type.JavaClass.STRING, part.span())
                : part;
    }

    Expr label(Object key, Span span) {
        if (key instanceof RecordType chosen) {
            return new Expr.Variant(chosen, List.of(), span);
        }
        return key instanceof String text ? Exprs.javaString(text, span) : constant(key);
    }

    private Expr constant(Object key) {
        return Objects.requireNonNull(constants.get(key));
    }

    void remember(Object key, Expr constant) {
        constants.putIfAbsent(key, constant);
    }

    /** A constant as some pattern wrote it. */
    String written(Object key) {
        return site.report.file().text(constant(key).span());
    }

    /** A constant of a Java enum, as a key. */
    record JavaConstant(ClassName owner, String name) {
        @Override
        public String toString() {
            return name;
        }
    }

    /** All that a value of a type can be, null aside, in a new set; or null if there is no end to that. */
    @Nullable
    Set<Object> allKeys(Type type) {
        Set<Object> keys = new LinkedHashSet<>();
        if (type instanceof EnumType choice) {
            keys.addAll(choice.cases());
        } else if (type == Primitive.BOOL) {
            keys.addAll(List.of(true, false));
        } else if (type instanceof Type.JavaClass named && !Types.isText(type)) {
            typing.classes.declaredMembers(named.name()).stream()
                    .filter(member -> member.is(Trait.ENUM_CONSTANT))
                    .forEach(member -> keys.add(new JavaConstant(named.name(), member.name())));
        }
        return keys.isEmpty() ? null : keys;
    }

    boolean isSubtype(Type sub, Type sup) {
        return typing.casts.overlap(sub, sup) == Casts.Overlap.ALWAYS;
    }

    /** What is thrown when no arm matches. */
    Stmt noMatch(Span span) {
        return new Stmt.Throw(
                Exprs.builtin(Intrinsic.NO_MATCH, Type.JavaClass.of(ClassName.runtime("LoraxException")), span, value),
                null,
                span);
    }
}
