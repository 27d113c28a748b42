package dev.lorax.transpiler.front.lorax.check.type;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.jvm.ClassInfo;
import dev.lorax.transpiler.jvm.JavaTypes;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How Java's types and values appear in Lorax, and the conversions that involve them. */
public final class JavaValues {
    /** A string is never null, whatever Java says. */
    private static final JavaMethod OR_ELSE = new JavaMethod(
            ClassName.util("Objects"),
            "requireNonNullElse",
            JavaMethod.Kind.STATIC,
            false,
            false,
            null,
            List.of(),
            true);

    public record Unwidened(Expr value, Type javaType) {}

    private final Typing typing;
    private final IdentityHashMap<Expr, Type> javaTypes = new IdentityHashMap<>();

    JavaValues(Typing typing) {
        this.typing = typing;
    }

    private JavaTypes java() {
        return typing.javaTypes;
    }

    /** The Lorax type for a Java one: the reverse of {@link JavaView}. A box stays one, since it may be null. */
    public Type typeOf(Type javaType) {
        Type type = javaType.mapParts(
                part -> javaType instanceof Type.JavaArray ? typeOf(part) : Types.unboxed(typeOf(part)));
        if (!(type instanceof Type.JavaClass javaClass)
                || type.parts().stream().anyMatch(Type.Wildcard.class::isInstance)) {
            return type;
        }
        ClassName name = javaClass.name();
        List<Type> parts = type.parts();
        List<Type> candidates = new ArrayList<>();
        if (parts.isEmpty()) {
            candidates.addAll(List.of(Type.Simple.STRING, new Type.Function(parts, Type.Simple.VOID)));
            Arrays.stream(Primitive.values()).map(Type.Tree::new).forEach(candidates::add);
        } else {
            Type last = parts.get(parts.size() - 1);
            candidates.addAll(List.of(
                    new Type.ListOf(last),
                    new Type.Dict(parts.get(0), last),
                    new Type.Tree(last),
                    new Type.Tuple(parts),
                    new Type.Function(parts, Type.Simple.VOID),
                    new Type.Function(parts.subList(0, parts.size() - 1), last)));
        }
        // Not every Map of trees goes by identity, so one becomes a dict only where a dict is wanted.
        candidates.removeIf(candidate -> candidate instanceof Type.Dict dict && dict.isByNode());
        for (Type candidate : candidates) {
            if (((Type.JavaClass) JavaView.reference(candidate)).name().equals(name)) {
                return candidate;
            }
        }
        Type declared = parts.isEmpty() ? typing.file.declaredType(name) : null;
        return declared != null ? declared : type;
    }

    /** What Java takes a Lorax type for, where it may choose. */
    public static Type passedAs(Type type) {
        return type == Type.Simple.STRING ? Type.JavaClass.STRING : JavaView.reference(type);
    }

    /** The type of a value that Java hands over. */
    public Type typeOfResult(Type javaType) {
        Type type = java().denotable(javaType, typing.file.packageName());
        noteMention(type);
        return typeOf(type);
    }

    /** What a method or a field gives, made to be in Java what it is in Lorax. */
    public Expr fromMember(Expr value, MemberInfo member, Type javaType) {
        Type type = value.type();
        Span span = value.span();
        boolean isErased = member.is(Trait.RAW)
                && !member.name().equals(MemberInfo.CONSTRUCTOR)
                && member.signature()
                        .result()
                        .contains(part ->
                                part instanceof TypeVariable || !part.parts().isEmpty());
        Expr result = isErased ? retype(value, type) : value;
        if (type == Type.Simple.STRING && !member.owner().packageName().equals(ClassName.RUNTIME_PACKAGE)) {
            return new Expr.JavaCall(OR_ELSE, List.of(result, Exprs.string("", span)), type, span);
        }
        if (isErased || !(java().isCaptured(javaType) || hasHiddenClass(javaType))) {
            return result;
        }
        // Lorax knows the value by a supertype, which Java must be told to use as well.
        Expr widened = up(result, type);
        if (!needsHiddenCast(member, javaType)) {
            javaTypes.put(widened, javaType);
        }
        return widened;
    }

    /** Java casts what is declared as a {@code T}, and refuses to cast it to a hidden class. */
    private boolean needsHiddenCast(MemberInfo member, Type javaType) {
        return hasHiddenClass(java().erase(javaType))
                && typing.classes.declaredMembers(member.owner()).stream()
                        .filter(declared -> declared.name().equals(member.name()))
                        .map(declared -> declared.signature().result())
                        .anyMatch(result ->
                                !(result instanceof Type.JavaClass) && result.contains(TypeVariable.class::isInstance));
    }

    /** What a member gives, with the type that it has in Java, if Lorax knows it only by a supertype; else null. */
    public @Nullable Unwidened unwidened(Expr value) {
        Expr widened = Exprs.is(value, Intrinsic.FROM_ARRAY) ? value.operands().get(0) : value;
        Type javaType = javaTypes.get(widened);
        return javaType == null ? null : new Unwidened(widened.operands().get(0), javaType);
    }

    /** A subtype of what Java takes, whose wildcards have bounds that can be written down, where there is one. */
    public Type writableTarget(Type javaType) {
        return javaType.mapParts(part -> part instanceof Type.Wildcard wildcard && wildcard.isSuper()
                ? part.mapParts(bound -> java().denotable(bound, typing.file.packageName()))
                : part instanceof Type.Wildcard ? part.mapParts(this::lowest) : part);
    }

    /** The type of a lambda for an interface that has a {@link #functionalMethod}. */
    public Type lambdaType(Type javaInterface) {
        return Objects.requireNonNullElse(java().lambdaType(javaInterface), javaInterface);
    }

    /** Java takes no lambda whose interface or method mentions a class that is not public, and Lorax has no intersections. */
    public boolean canImplement(Type javaInterface) {
        MemberInfo method = functionalMethod(javaInterface);
        return method != null
                && !typing.javaMembers.returnsIntersection(JavaView.reference(javaInterface))
                && Stream.of(
                                List.of(javaInterface, method.signature().result()),
                                method.signature().parameters(),
                                method.thrown())
                        .flatMap(List::stream)
                        .noneMatch(this::hasHiddenClass);
    }

    public boolean hasHiddenClass(Type javaType) {
        return javaType.contains(part -> java().isHidden(part, typing.file.packageName()));
    }

    /** The type of a value that Java takes. */
    public Type typeOfTarget(Type javaType) {
        return typeOfResult(lowest(javaType));
    }

    private Type lowest(Type javaType) {
        return Objects.requireNonNullElse(java().lowerBound(javaType), javaType);
    }

    /** The type of the items that an array's elements become. */
    public Type itemOfArray(Type component) {
        if (component instanceof Type.JavaArray array) {
            return new Type.ListOf(itemOfArray(array.component()));
        }
        return isSmall(component) ? Primitive.INT : Types.unboxed(component);
    }

    public static boolean isSmall(Type type) {
        return type == Type.Simple.BYTE || type == Type.Simple.SHORT;
    }

    private static @Nullable Type smallInBox(Type type) {
        if (type.equals(Type.JavaClass.of(ClassName.lang("Byte")))) {
            return Type.Simple.BYTE;
        }
        return type.equals(Type.JavaClass.of(ClassName.lang("Short"))) ? Type.Simple.SHORT : null;
    }

    /** A number out of its box, where only a number will do: a {@code Byte} or a {@code Short} is then an {@code int}. */
    public static Expr asNumber(Expr value) {
        return smallInBox(value.type()) != null ? cast(value, Primitive.INT) : Conversions.unbox(value);
    }

    /** A value of a type that only Java has, as the nearest that Lorax has. */
    public Expr received(Expr value) {
        Type type = value.type();
        if (type instanceof Type.JavaArray) {
            return Exprs.builtin(Intrinsic.FROM_ARRAY, itemOfArray(type), value.span(), value);
        } else if (isSmall(type)) {
            return cast(value, Primitive.INT);
        }
        if (!type.contains(JavaValues::isTreeOfBoxes)) {
            return value;
        }
        return isTreeOfBoxes(type) ? cast(value, withOwnTrees(type)) : retype(value, withOwnTrees(type));
    }

    private static boolean isTreeOfBoxes(Type type) {
        return type instanceof Type.JavaClass javaClass
                && javaClass.name().equals(JavaView.TREE)
                && type.parts().get(0) instanceof Primitive;
    }

    /** Every {@code Tree<Integer>} is an {@code IntTree}, and so a {@code tree<int>}. */
    private static Type withOwnTrees(Type type) {
        return isTreeOfBoxes(type) ? new Type.Tree(type.parts().get(0)) : type.mapParts(JavaValues::withOwnTrees);
    }

    public static Expr retype(Expr value, Type type) {
        return new Expr.Convert(Expr.Convert.Kind.RETYPE, value, type, value.span());
    }

    public static Expr cast(Expr value, Type type) {
        return new Expr.Convert(Expr.Convert.Kind.CAST, value, type, value.span());
    }

    /** A conversion to or from one of Java's types, or null if there is none. */
    @Nullable
    Expr convert(Expr value, Type wanted) {
        Type type = value.type();
        Type small = smallInBox(wanted);
        if (wanted instanceof Type.JavaArray array) {
            return toArray(value, array);
        } else if (wanted.contains(JavaValues::isTreeOfBoxes) || type.contains(JavaValues::isTreeOfBoxes)) {
            Expr alike = typing.conversions.toStore(received(value), withOwnTrees(wanted));
            return alike == null || !wanted.contains(JavaValues::isTreeOfBoxes)
                    ? alike
                    : isTreeOfBoxes(wanted) ? up(alike, wanted) : retype(alike, wanted);
        } else if (type instanceof Type.JavaArray || isSmall(type)) {
            return typing.conversions.attempt(received(value), wanted);
        } else if (isSmall(wanted) || small != null) {
            return type != Primitive.INT ? null : small == null ? cast(value, wanted) : up(cast(value, small), wanted);
        } else if (wanted instanceof Primitive) {
            Expr unboxed = asNumber(value);
            return unboxed.type() instanceof Primitive && type instanceof Type.JavaClass
                    ? typing.conversions.attempt(unboxed, wanted)
                    : null;
        } else if (Primitive.inBox(wanted) != null) {
            Expr unboxed = typing.conversions.attempt(value, Types.unboxed(wanted));
            return unboxed == null ? null : up(unboxed, wanted);
        } else if (Types.isText(wanted)
                || !(wanted instanceof Type.JavaClass || (type instanceof Type.JavaClass && !Types.isText(type)))) {
            return null;
        }
        Expr source = type == Type.Simple.STRING ? typing.conversions.attempt(value, Type.JavaClass.STRING) : value;
        if (source != null && java().isSubtype(JavaView.reference(source.type()), JavaView.reference(wanted))) {
            return up(source, wanted);
        }
        MemberInfo method = type instanceof Type.Function ? functionalMethod(wanted) : null;
        return method == null || !canImplement(wanted)
                ? null
                : Adapters.adapt(value, wanted, method.signature(), typing);
    }

    private static Expr up(Expr value, Type wanted) {
        boolean isSameInJava = (value.type().hasDictByNode() || wanted.hasDictByNode())
                && JavaView.reference(value.type()).equals(JavaView.reference(wanted));
        return new Expr.Convert(
                isSameInJava ? Expr.Convert.Kind.EXPECTED : Expr.Convert.Kind.UP, value, wanted, value.span());
    }

    private @Nullable Expr toArray(Expr value, Type.JavaArray wanted) {
        if (Exprs.is(value, Intrinsic.FROM_ARRAY)
                && value.operands().get(0).type().equals(wanted)) {
            return value.operands().get(0);
        }
        Type made = arrayFor(asCollection(value).type(), wanted);
        Expr array = made == null ? null : Exprs.builtin(Intrinsic.TO_ARRAY, made, value.span(), value);
        // Java makes only raw arrays, and erases the result of a call that is given one.
        boolean isGeneric = made != null
                && JavaView.reference(made)
                        .contains(part ->
                                part instanceof Type.JavaClass && !part.parts().isEmpty());
        return array != null && isGeneric ? retype(array, array.type()) : array;
    }

    /** What a list or an item becomes in an array, or null if it cannot go there. */
    private @Nullable Type arrayFor(Type type, Type wanted) {
        if (wanted instanceof Type.JavaArray array) {
            Type component = type instanceof Type.ListOf list ? arrayFor(list.item(), array.component()) : null;
            return component == null ? null : new Type.JavaArray(component);
        } else if (wanted instanceof Primitive || isSmall(wanted)) {
            return type == itemOfArray(wanted) ? wanted : null;
        }
        Type item = type == Type.Simple.STRING && wanted != Type.Simple.STRING ? Type.JavaClass.STRING : type;
        boolean fits = !(wanted instanceof TypeVariable)
                && java().isSubtype(JavaView.reference(item), JavaView.reference(wanted));
        return !fits ? null : item.equals(Type.JavaClass.STRING) ? item : wanted;
    }

    public @Nullable MemberInfo functionalMethod(Type type) {
        return type.equals(Type.JavaClass.STRING)
                ? null
                : typing.javaMembers.functionalMethod(JavaView.reference(type));
    }

    /** A type as the class that a pattern is, or null if it does not extend that. */
    public @Nullable Type asSuper(Type type, Type pattern) {
        Type map =
                pattern instanceof Type.Dict ? java().asSuper(JavaView.reference(type), JavaView.DICT_BY_NODE) : null;
        List<Type> parts = map == null ? List.of() : typeOf(map).parts();
        if (!parts.isEmpty() && parts.get(0) instanceof Type.Tree && !(parts.get(1) instanceof Type.Wildcard)) {
            return new Type.Dict(parts.get(0), parts.get(1));
        }
        Type.JavaClass view = JavaView.reference(pattern) instanceof Type.JavaClass wanted
                ? java().asSuper(JavaView.reference(type), wanted.name())
                : null;
        return view == null ? null : typeOf(view);
    }

    /** A Java object as the list or the dict that it is; any other value as it is. */
    public Expr asCollection(Expr value) {
        if (value.type() instanceof Type.JavaClass && !Types.isText(value.type())) {
            for (Type pattern : List.of(new Type.ListOf(Primitive.INT), new Type.Dict(Primitive.INT, Primitive.INT))) {
                Type view = asSuper(value.type(), pattern);
                if (view != null && !(view instanceof Type.JavaClass)) {
                    return up(value, view);
                }
            }
        }
        return value;
    }

    /** What a Java {@code Iterable} gives, or null for any other type. */
    public @Nullable Type itemType(Type type) {
        Type.JavaClass iterable = type instanceof Type.JavaClass
                ? java().asSuper(java().capture(JavaView.reference(type)), ClassName.lang("Iterable"))
                : null;
        return iterable == null
                ? null
                : Types.unboxed(typeOfResult(java().capture(iterable).parts().get(0)));
    }

    /** The nearest class that some Java classes all extend; null if one of the types is not such a class. */
    @Nullable
    Type commonSupertype(List<Type> types) {
        List<Type> classes =
                types.stream().filter(type -> type != Type.Simple.NULL).toList();
        if (classes.isEmpty() || !classes.stream().allMatch(Type.JavaClass.class::isInstance)) {
            return null;
        }
        return typeOf(classes.stream()
                .map(JavaView::reference)
                .reduce(java()::commonSupertype)
                .orElseThrow());
    }

    public void noteUse(Set<Trait> traits) {
        if (traits.contains(Trait.DEPRECATED)) {
            typing.file.javaWarnings().add(traits.contains(Trait.FOR_REMOVAL) ? "removal" : "deprecation");
        }
        if (traits.contains(Trait.RESTRICTED)) {
            typing.file.javaWarnings().add("restricted");
        }
        if (traits.contains(Trait.NEEDS_IDENTITY)) {
            typing.file.javaWarnings().add("identity");
        }
        if (traits.contains(Trait.RAW)) {
            typing.file.javaWarnings().addAll(List.of("rawtypes", "unchecked"));
        }
    }

    /** Notes the classes in a type that the generated code may spell out, though the program does not. */
    private void noteMention(Type type) {
        ClassInfo info = type instanceof Type.JavaClass named ? typing.classes.find(named.name()) : null;
        if (info != null) {
            noteUse(info.traits());
        }
        type.parts().forEach(this::noteMention);
    }

    /** Reports an interface that fails {@link #canImplement}. */
    public Expr refuseInterface(Type javaInterface, Span span) {
        if (typing.javaMembers.returnsIntersection(JavaView.reference(javaInterface))) {
            return typing.report.fail(
                    CheckCode.UNUSABLE_JAVA,
                    span,
                    "a function for " + quote(javaInterface)
                            + " must give two types at once: the wildcard's bound and the interface's own",
                    "store the function in a variable whose type arguments are written out, and pass that");
        }
        return typing.report.fail(
                CheckCode.NOT_ACCESSIBLE,
                span,
                "no function can stand for " + quote(javaInterface) + ", which uses a class that is not public");
    }
}
