package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.jvm.ClassInfo;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How Java's types and values appear in Lorax. */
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
    private final Set<Local> lambdaParameters = new HashSet<>();

    /** The type in Java of each value that Lorax knows only by a supertype. */
    private final IdentityHashMap<Expr, Type> exactTypes = new IdentityHashMap<>();

    JavaValues(Typing typing) {
        this.typing = typing;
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
        Type type = typing.javaTypes.denotable(javaType, typing.file.packageName());
        noteMention(type);
        return typeOf(type);
    }

    /** What a method or a field gives, made to be in Java what it is in Lorax. */
    public Expr fromMember(Expr value, MemberInfo member, Type javaType) {
        Type type = value.type();
        Span span = value.span();
        boolean isErased = member.is(Trait.RAW)
                && !member.isConstructor()
                && member.signature()
                        .result()
                        .contains(part ->
                                part instanceof TypeVariable || !part.parts().isEmpty());
        Expr result = isErased ? retype(value, type) : value;
        if (type == Type.Simple.STRING && !member.owner().packageName().equals(ClassName.RUNTIME_PACKAGE)) {
            return new Expr.JavaCall(OR_ELSE, List.of(result, Exprs.string("", span)), type, span);
        }
        if (isErased || !(typing.javaTypes.isJavaVariable(javaType) || hasHiddenClass(javaType))) {
            return result;
        }
        // Lorax knows the value by a supertype, which Java must be told to use as well.
        Expr widened = up(result, type);
        if (!needsHiddenCast(member, javaType)) {
            exactTypes.put(widened, javaType);
        }
        return widened;
    }

    /** Java casts what is declared as a {@code T}, and refuses to cast it to a hidden class. */
    private boolean needsHiddenCast(MemberInfo member, Type javaType) {
        return hasHiddenClass(typing.javaTypes.erase(javaType))
                && typing.classes.declaredMembers(member.owner()).stream()
                        .filter(declared -> declared.name().equals(member.name()))
                        .map(declared -> declared.signature().result())
                        .anyMatch(result ->
                                !(result instanceof Type.JavaClass) && result.contains(TypeVariable.class::isInstance));
    }

    /** What a member gives, with the type that it has in Java, if Lorax knows it only by a supertype; else null. */
    public @Nullable Unwidened unwidened(Expr value) {
        Expr widened = Exprs.is(value, Intrinsic.FROM_ARRAY) ? value.operands().get(0) : value;
        Type javaType = exactTypes.get(widened);
        return javaType == null ? null : new Unwidened(widened.operands().get(0), javaType);
    }

    /** A subtype of what Java takes, whose wildcards have bounds that can be written down, where there is one. */
    public Type writableTarget(Type javaType) {
        return javaType.mapParts(part -> part instanceof Type.Wildcard wildcard && wildcard.isSuper()
                ? part.mapParts(bound -> typing.javaTypes.denotable(bound, typing.file.packageName()))
                : part instanceof Type.Wildcard ? part.mapParts(typing.javaTypes::lowest) : part);
    }

    public boolean hasHiddenClass(Type javaType) {
        return javaType.contains(part -> typing.javaTypes.isHidden(part, typing.file.packageName()));
    }

    /** The type of a value that Java takes. */
    public Type typeOfTarget(Type javaType) {
        return typeOfResult(typing.javaTypes.lowest(javaType));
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

    static @Nullable Type smallInBox(Type type) {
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

    static boolean isTreeOfBoxes(Type type) {
        return type instanceof Type.JavaClass javaClass
                && javaClass.name().equals(JavaView.TREE)
                && type.parts().get(0) instanceof Primitive;
    }

    /** Every {@code Tree<Integer>} is an {@code IntTree}, and so a {@code tree<int>}. */
    static Type withOwnTrees(Type type) {
        return isTreeOfBoxes(type) ? new Type.Tree(type.parts().get(0)) : type.mapParts(JavaValues::withOwnTrees);
    }

    public static Expr retype(Expr value, Type type) {
        return new Expr.Convert(Expr.Convert.Kind.RETYPE, value, type, value.span());
    }

    public static Expr cast(Expr value, Type type) {
        return new Expr.Convert(Expr.Convert.Kind.CAST, value, type, value.span());
    }

    static Expr up(Expr value, Type wanted) {
        boolean isSameInJava = (value.type().hasDictByNode() || wanted.hasDictByNode())
                && JavaView.reference(value.type()).equals(JavaView.reference(wanted));
        return new Expr.Convert(
                isSameInJava ? Expr.Convert.Kind.EXPECTED : Expr.Convert.Kind.UP, value, wanted, value.span());
    }

    /** A type as the class that a pattern is, or null if it does not extend that. */
    public @Nullable Type asSuper(Type type, Type pattern) {
        Type map = pattern instanceof Type.Dict
                ? typing.javaTypes.asSuper(JavaView.reference(type), JavaView.DICT_BY_NODE)
                : null;
        List<Type> parts = map == null ? List.of() : typeOf(map).parts();
        if (!parts.isEmpty() && parts.get(0) instanceof Type.Tree && !(parts.get(1) instanceof Type.Wildcard)) {
            return new Type.Dict(parts.get(0), parts.get(1));
        }
        Type.JavaClass view = JavaView.reference(pattern) instanceof Type.JavaClass wanted
                ? typing.javaTypes.asSuper(JavaView.reference(type), wanted.name())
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
                ? typing.javaTypes.asSuper(
                        typing.javaTypes.capture(JavaView.reference(type)), ClassName.lang("Iterable"))
                : null;
        return iterable == null
                ? null
                : Types.unboxed(
                        typeOfResult(typing.javaTypes.capture(iterable).parts().get(0)));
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
                .reduce(typing.javaTypes::commonSupertype)
                .orElseThrow());
    }

    public void noteLambdaParameters(List<Local> filledByJava) {
        lambdaParameters.addAll(filledByJava);
    }

    /** Whether Java may have put its null where Lorax has none. */
    public boolean mayBeNull(Expr value) {
        boolean isReference = !(value.type() instanceof Primitive);
        if (value instanceof Expr.LocalRef read) {
            return lambdaParameters.contains(read.local())
                    && (isReference || read.local().isBoxed());
        }
        return isReference && (value instanceof Expr.JavaCall || value instanceof Expr.JavaField);
    }

    /** Notes the warnings that {@code javac} has for the use of a class or a member. */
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
}
