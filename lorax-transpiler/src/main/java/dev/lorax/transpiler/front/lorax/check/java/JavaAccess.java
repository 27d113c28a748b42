package dev.lorax.transpiler.front.lorax.check.java;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.Suggestions;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.ClassInfo;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the Java fields, methods and constructors that a program names. */
public final class JavaAccess {
    private static final Set<String> BUILT_IN = Set.of("list", "dict", "tuple", "string");
    private static final Set<String> LOOK_UPS = Set.of(
            "get", "getOrDefault", "contains", "containsKey", "containsValue", "remove", "indexOf", "lastIndexOf");

    /** The types that a value of another type turns into when it is stored. */
    private static final Set<Type> CONVERTED = Set.of(
            JavaView.reference(Type.Simple.STRING),
            Primitive.LONG.box(),
            Primitive.FLOAT.box(),
            Primitive.DOUBLE.box());

    /** Whether an argument is being checked for the second time. */
    boolean isOnTrial;

    final Typing typing;

    /** Is told which member each name has turned out to mean. */
    final BiConsumer<Span, MemberInfo> onUse;

    public JavaAccess(Typing typing, BiConsumer<Span, MemberInfo> onUse) {
        this.typing = typing;
        this.onUse = onUse;
    }

    /** Whether a value of this type is a Java object whose methods a program may call. */
    public static boolean hasMethods(Type type) {
        return type instanceof Type.JavaClass
                || (type instanceof EnumType choice && choice.isPlain())
                || type instanceof Type.ListOf
                || type instanceof Type.Dict
                || type instanceof Type.Function
                || type == Type.Simple.STRING;
    }

    private Type.JavaClass receiverType(Expr receiver) {
        Type.JavaClass own = unnameableClass(receiver);
        return (Type.JavaClass) typing.javaTypes.capture(own != null ? own : JavaView.reference(receiver.type()));
    }

    /**
     * The class of a receiver that has no name here, but whose members can be used: a list of hidden items, or a public
     * class inside a hidden one. Null for any other receiver.
     */
    private Type.@Nullable JavaClass unnameableClass(Expr receiver) {
        JavaValues.Unwidened exact = typing.javaValues.unwidened(receiver);
        if (exact == null || !(exact.javaType() instanceof Type.JavaClass own)) {
            return null;
        }
        ClassInfo info = typing.classes.find(own.name());
        return info != null && info.isAccessibleFrom(typing.file.packageName()) ? own : null;
    }

    /** Before a dot, Java needs no cast from such a class, nor from a captured wildcard. */
    private Expr uncast(Expr receiver) {
        JavaValues.Unwidened exact = typing.javaValues.unwidened(receiver);
        boolean isPlainCapture =
                exact != null && typing.javaTypes.hasPlainBound(exact.javaType(), typing.file.packageName());
        return exact != null && (isPlainCapture || unnameableClass(receiver) != null) ? exact.value() : receiver;
    }

    public Expr staticField(ClassName owner, Name name) {
        return name.text().equals("class") ? classLiteral(owner, name) : field(null, Type.JavaClass.of(owner), name);
    }

    /** The literal of a generic class has a raw type in Java. */
    private Expr classLiteral(ClassName owner, Name name) {
        ClassInfo info = typing.classes.find(owner);
        int arity = info == null ? 0 : info.typeParameters().size();
        Type named = new Type.JavaClass(owner, Collections.nCopies(arity, Type.Wildcard.ANY));
        Type type = typing.javaValues.typeOfResult(Type.JavaClass.of(ClassName.lang("Class"), named));
        Expr literal = new Expr.JavaField(null, owner, name.text(), true, type, name.span());
        return arity == 0 ? literal : JavaValues.retype(literal, type);
    }

    public Expr field(Expr receiver, Name name) {
        return field(uncast(receiver), receiverType(receiver), name);
    }

    private Expr field(@Nullable Expr receiver, Type.JavaClass owner, Name name) {
        MemberInfo field = typing.javaMembers.field(owner, name.text());
        if (field == null || !field.isAccessibleFrom(typing.file.packageName())) {
            List<MemberInfo> methods = typing.javaMembers.methods(owner, name.text());
            return methods.isEmpty() ? missing(owner, name, field != null) : methodAsField(name, methods);
        } else if (receiver == null && !field.is(Trait.STATIC)) {
            return needsObject(owner.name(), name);
        } else if (!isUsable(owner.name(), field, name.span())) {
            return Reporter.invalid(name.span());
        }
        onUse.accept(name.span(), field);
        boolean isStatic = field.is(Trait.STATIC);
        Type type = typing.javaValues.typeOfResult(field.signature().result());
        boolean isReadOnly = field.is(Trait.FINAL)
                || !JavaView.value(type).equals(field.signature().result())
                || (field.is(Trait.RAW) && type.contains(Type.Wildcard.ANY::equals));
        Expr read = new Expr.JavaField(
                isStatic ? null : receiver, owner.name(), name.text(), isReadOnly, type, name.span());
        // A field that can be assigned must stay one.
        if (isReadOnly || type != Type.Simple.STRING) {
            read = typing.javaValues.fromMember(read, field, field.signature().result());
        }
        return isStatic && receiver != null ? Exprs.after(List.of(Exprs.evaluate(receiver)), read) : read;
    }

    private Expr methodAsField(Name name, List<MemberInfo> methods) {
        boolean takesNothing = methods.stream()
                .anyMatch(method -> method.signature().parameters().isEmpty());
        return typing.report.advise(
                CheckCode.NOT_A_VALUE,
                name.span(),
                quote(name.text()) + " is a method",
                takesNothing
                        ? Hint.of("to call it, add `()`", Edit.after(name.span(), "()"))
                        : Hint.of("to call it, add `(...)`"));
    }

    /** Notes the use of a member, and reports one that {@code javac} could not read either. */
    boolean isUsable(ClassName owner, MemberInfo member, Span span) {
        typing.javaValues.noteUse(member.traits());
        if (member.is(Trait.PREVIEW)) {
            reportPreview(owner.nestedName() + "." + member.name(), span);
            return false;
        }
        String supertype = missingDependency(owner);
        if (typing.sourceErrors.blamesSignature(member, span)) {
            return false;
        } else if (member.missingClass() != null) {
            typing.report.error(
                    CheckCode.UNUSABLE_JAVA,
                    span,
                    "the signature of this member mentions " + quote(member.missingClass()) + ", which cannot be found",
                    "add the dependency that has it; a class that only an annotation processor generates cannot be seen");
        } else if (supertype != null) {
            typing.report.error(
                    CheckCode.UNUSABLE_JAVA,
                    span,
                    quote(owner.nestedName()) + " extends " + quote(supertype) + ", which cannot be found",
                    "add the dependency that has it");
        }
        return member.missingClass() == null && supertype == null;
    }

    public void reportPreview(String name, Span span) {
        typing.report.error(
                CheckCode.UNUSABLE_JAVA,
                span,
                quote(name) + " is a preview API of this JDK",
                "call it from a Java class that is compiled with `--enable-preview`");
    }

    /** What a source extends may yet be generated; what a compiled class extends is a missing dependency. */
    private @Nullable String missingDependency(ClassName name) {
        return typing.javaTypes.supertypes(Type.JavaClass.of(name)).stream()
                .map(type -> typing.classes.find(type.name()))
                .filter(info -> info != null && info.missingSupertype() != null)
                .filter(info -> typing.file.javaSource(info.name()) == null)
                .map(ClassInfo::missingSupertype)
                .findFirst()
                .orElse(null);
    }

    public boolean hasMethod(ClassName owner, Name name) {
        return !typing.javaMembers
                .methods(Type.JavaClass.of(owner), name.text())
                .isEmpty();
    }

    public Expr callStatic(
            ClassName owner, Name name, List<? extends JavaArgument> arguments, @Nullable Type hint, Span span) {
        Type.JavaClass type = Type.JavaClass.of(owner);
        List<MemberInfo> visible = visible(typing.javaMembers.methods(type, name.text()));
        if (visible.stream().noneMatch(method -> method.is(Trait.STATIC))) {
            JavaArgument.abandon(arguments, span);
            return visible.isEmpty() ? missing(type, name, true) : needsObject(owner, name);
        }
        return new OverloadResolution(this, owner, visible, null, arguments, span).check(hint);
    }

    public Expr call(Expr value, Name name, List<? extends JavaArgument> arguments, @Nullable Type hint) {
        Expr receiver = value.type() == Type.Simple.STRING
                ? typing.conversions.coerce(value, Type.JavaClass.STRING, value.span())
                : value;
        Type.JavaClass type = receiverType(receiver);
        receiver = uncast(receiver);
        List<MemberInfo> all = typing.javaMembers.methods(type, name.text());
        if (visible(all).isEmpty()) {
            JavaArgument.abandon(arguments, name.span());
            return missing(type, name, !all.isEmpty());
        }
        List<MemberInfo> methods = visible(all).stream()
                .map(method -> withTypedLookUp(method, type))
                .toList();
        return new OverloadResolution(this, type.name(), methods, receiver, arguments, name.span()).check(hint);
    }

    /**
     * Java's collections look things up by {@code Object}. A string passed so would become a {@code String}, and {@code
     * 1} an {@code Integer}, never to be found among Lorax strings or longs.
     */
    private MemberInfo withTypedLookUp(MemberInfo method, Type.JavaClass receiver) {
        List<Type> parameters = new ArrayList<>(method.signature().parameters());
        if (!LOOK_UPS.contains(method.name()) || parameters.indexOf(Type.JavaClass.OBJECT) != 0) {
            return method;
        }
        Type held = Stream.of("Collection", "Map")
                .map(name -> typing.javaTypes.asSuper(receiver, ClassName.util(name)))
                .filter(Objects::nonNull)
                .map(Type::parts)
                .map(parts -> parts.get(method.name().equals("containsValue") ? parts.size() - 1 : 0))
                .findFirst()
                .orElse(null);
        if (held != null && held.contains(CONVERTED::contains)) {
            parameters.set(0, held);
            return method.with(new Signature(
                    method.signature().typeParameters(),
                    parameters,
                    method.signature().result()));
        }
        return method;
    }

    /** {@code new}, of a type and the way in which it was written. */
    public Expr create(
            Type type, TypeSyntax.Named syntax, List<? extends JavaArgument> arguments, @Nullable Type hint) {
        Span span = syntax.span();
        boolean isOwn = type instanceof Primitive
                || type instanceof EnumType
                || BUILT_IN.contains(syntax.path().text());
        ClassInfo info = !isOwn && JavaView.reference(type) instanceof Type.JavaClass made
                ? typing.classes.find(made.name())
                : null;
        if (info == null) {
            if (!Types.isError(type)) {
                typing.report.error(
                        CheckCode.UNUSABLE_JAVA,
                        span,
                        "`new` makes records and Java objects, and " + quote(type) + " is neither");
            }
            return JavaArgument.abandon(arguments, span);
        }
        List<Type> written = syntax.arguments().isEmpty()
                ? List.of()
                : JavaView.reference(type).parts();
        List<MemberInfo> constructors = visible(typing.javaMembers.constructors(info, written));
        if (!info.is(Trait.ABSTRACT) && !info.is(Trait.INNER) && !constructors.isEmpty()) {
            return new OverloadResolution(this, info.name(), constructors, null, arguments, span).check(hint);
        }
        String message = quote(info.name().nestedName()) + " " + obstacleToNew(info) + ", so `new` cannot make one";
        if (constructors.isEmpty()) {
            typing.sourceErrors.reportMissing(info.name(), CheckCode.UNUSABLE_JAVA, span, message, null);
        } else {
            typing.report.error(CheckCode.UNUSABLE_JAVA, span, message);
        }
        return JavaArgument.abandon(arguments, span);
    }

    private static String obstacleToNew(ClassInfo info) {
        if (info.is(Trait.ABSTRACT)) {
            return "is abstract";
        }
        return info.is(Trait.INNER) ? "is an inner class" : "has no public constructor";
    }

    private List<MemberInfo> visible(List<MemberInfo> members) {
        return members.stream()
                .filter(member -> member.isAccessibleFrom(typing.file.packageName()))
                .toList();
    }

    Expr needsObject(ClassName owner, Name name) {
        return typing.sourceErrors.reportMissing(
                owner,
                CheckCode.UNUSABLE_JAVA,
                name.span(),
                quote(name.text()) + " belongs to each " + quote(owner.nestedName()) + ", not to the class",
                Hint.of("call it on an object; as a function, write it as in "
                        + quote("x -> x." + name.text() + "()")));
    }

    public Expr missing(Type.JavaClass owner, Name name, boolean isHidden) {
        ClassName className = owner.name();
        String message = isHidden
                ? quote(name.text()) + " is not public in " + quote(className.nestedName())
                : quote(className.nestedName()) + " has no " + quote(name.text());
        CheckCode code = isHidden ? CheckCode.NOT_ACCESSIBLE : CheckCode.UNKNOWN_MEMBER;
        Hint hint = Suggestions.didYouMean(
                name,
                typing.javaMembers.usable(owner, typing.file.packageName()).stream()
                        .map(MemberInfo::name)
                        .toList());
        return typing.sourceErrors.reportMissing(className, code, name.span(), message, hint);
    }
}
