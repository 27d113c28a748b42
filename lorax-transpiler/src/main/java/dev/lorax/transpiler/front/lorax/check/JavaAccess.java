package dev.lorax.transpiler.front.lorax.check;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.Suggestions;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.JavaView;
import dev.lorax.transpiler.ir.Primitive;
import dev.lorax.transpiler.ir.RecordType;
import dev.lorax.transpiler.ir.Signature;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.jvm.ClassInfo;
import dev.lorax.transpiler.jvm.JavaMembers;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the Java fields, methods and constructors that a program names. */
final class JavaAccess {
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

    private final Context context;

    JavaAccess(Context context) {
        this.context = context;
    }

    private JavaMembers members() {
        return context.workspace.javaMembers;
    }

    /** Whether a value of this type is a Java object whose methods a program may call. */
    static boolean hasMethods(Type type) {
        return type instanceof Type.JavaClass
                || type instanceof Type.ListOf
                || type instanceof Type.Dict
                || type instanceof Type.Function
                || type == Type.Simple.STRING;
    }

    void noteUse(Set<Trait> traits) {
        if (traits.contains(Trait.DEPRECATED)) {
            context.file.javaWarnings.add(traits.contains(Trait.FOR_REMOVAL) ? "removal" : "deprecation");
        }
        if (traits.contains(Trait.RESTRICTED)) {
            context.file.javaWarnings.add("restricted");
        }
        if (traits.contains(Trait.NEEDS_IDENTITY)) {
            context.file.javaWarnings.add("identity");
        }
        if (traits.contains(Trait.RAW)) {
            context.file.javaWarnings.addAll(List.of("rawtypes", "unchecked"));
        }
    }

    /** Notes the classes in a type that the generated code may spell out, though the program does not. */
    void noteMention(Type type) {
        ClassInfo info = type instanceof Type.JavaClass named ? context.workspace.classes.find(named.name()) : null;
        if (info != null) {
            noteUse(info.traits());
        }
        type.parts().forEach(this::noteMention);
    }

    private Type.JavaClass receiverType(Expr receiver) {
        Type.JavaClass own = unnameableClass(receiver);
        return (Type.JavaClass)
                context.workspace.javaTypes.capture(own != null ? own : JavaView.reference(receiver.type()));
    }

    /**
     * The class of a receiver that has no name here, but whose members can be used: a list of hidden items, or a public
     * class inside a hidden one. Null for any other receiver.
     */
    private Type.@Nullable JavaClass unnameableClass(Expr receiver) {
        JavaValues.Unwidened exact = context.javaValues.unwidened(receiver);
        if (exact == null || !(exact.javaType() instanceof Type.JavaClass own)) {
            return null;
        }
        ClassInfo info = context.workspace.classes.find(own.name());
        return info != null && info.isAccessibleFrom(context.file.packageName()) ? own : null;
    }

    /** Before a dot, Java needs no cast from such a class, nor from a captured wildcard. */
    private Expr uncast(Expr receiver) {
        JavaValues.Unwidened exact = context.javaValues.unwidened(receiver);
        boolean isPlainCapture = exact != null
                && context.workspace.javaTypes.hasPlainBound(exact.javaType(), context.file.packageName());
        return exact != null && (isPlainCapture || unnameableClass(receiver) != null) ? exact.value() : receiver;
    }

    Expr staticField(ClassName owner, Name name) {
        return name.text().equals("class") ? classLiteral(owner, name) : field(null, Type.JavaClass.of(owner), name);
    }

    /** The literal of a generic class has a raw type in Java. */
    private Expr classLiteral(ClassName owner, Name name) {
        ClassInfo info = context.workspace.classes.find(owner);
        int arity = info == null ? 0 : info.typeParameters().size();
        Type named = new Type.JavaClass(owner, Collections.nCopies(arity, Type.Wildcard.ANY));
        Type type = context.javaValues.typeOfResult(Type.JavaClass.of(ClassName.lang("Class"), named));
        Expr literal = new Expr.JavaField(null, owner, name.text(), true, type, name.span());
        return arity == 0 ? literal : JavaValues.retype(literal, type);
    }

    Expr field(Expr receiver, Name name) {
        return field(uncast(receiver), receiverType(receiver), name);
    }

    private Expr field(@Nullable Expr receiver, Type.JavaClass owner, Name name) {
        MemberInfo field = members().field(owner, name.text());
        if (field == null || !field.isAccessibleFrom(context.file.packageName())) {
            if (!members().methods(owner, name.text()).isEmpty()) {
                return context.report.fail(
                        CheckCode.NOT_A_VALUE,
                        name.span(),
                        quote(name.text()) + " is a method",
                        "to call it, add `()`");
            }
            return missing(owner, name, field != null);
        } else if (receiver == null && !field.is(Trait.STATIC)) {
            return needsObject(owner.name(), name);
        } else if (!isUsable(owner.name(), field, name.span())) {
            return Reporter.invalid(name.span());
        }
        context.symbols.java(name.span(), List.of(field));
        boolean isStatic = field.is(Trait.STATIC);
        Type type = context.javaValues.typeOfResult(field.signature().result());
        boolean isReadOnly = field.is(Trait.FINAL)
                || !JavaView.value(type).equals(field.signature().result())
                || (field.is(Trait.RAW) && type.contains(Type.Wildcard.ANY::equals));
        Expr read = new Expr.JavaField(
                isStatic ? null : receiver, owner.name(), name.text(), isReadOnly, type, name.span());
        // A field that can be assigned must stay one.
        if (isReadOnly || type != Type.Simple.STRING) {
            read = context.javaValues.fromMember(read, field, field.signature().result());
        }
        return isStatic && receiver != null ? Exprs.after(List.of(Exprs.evaluate(receiver)), read) : read;
    }

    /** Notes the use of a member, and reports one that {@code javac} could not read either. */
    boolean isUsable(ClassName owner, MemberInfo member, Span span) {
        noteUse(member.traits());
        if (member.is(Trait.PREVIEW)) {
            reportPreview(owner.nestedName() + "." + member.name(), span);
            return false;
        }
        String supertype = missingDependency(owner);
        if (context.javaCauses.blamesSignature(member, span)) {
            return false;
        } else if (member.missingClass() != null) {
            context.report.error(
                    CheckCode.UNUSABLE_JAVA,
                    span,
                    "the signature of this member mentions " + quote(member.missingClass()) + ", which cannot be found",
                    "add the dependency that has it; a class that only an annotation processor generates cannot be seen");
        } else if (supertype != null) {
            context.report.error(
                    CheckCode.UNUSABLE_JAVA,
                    span,
                    quote(owner.nestedName()) + " extends " + quote(supertype) + ", which cannot be found",
                    "add the dependency that has it");
        }
        return member.missingClass() == null && supertype == null;
    }

    void reportPreview(String name, Span span) {
        context.report.error(
                CheckCode.UNUSABLE_JAVA,
                span,
                quote(name) + " is a preview API of this JDK",
                "call it from a Java class that is compiled with `--enable-preview`");
    }

    /** What a source extends may yet be generated; what a compiled class extends is a missing dependency. */
    private @Nullable String missingDependency(ClassName name) {
        return context.workspace.javaTypes.supertypes(Type.JavaClass.of(name)).stream()
                .map(type -> context.workspace.classes.find(type.name()))
                .filter(info -> info != null && info.missingSupertype() != null)
                .filter(info -> !context.workspace.hasJavaSource(info.name()))
                .map(ClassInfo::missingSupertype)
                .findFirst()
                .orElse(null);
    }

    /** The static methods of a name, or null if the class has no method of that name. */
    Calls.@Nullable Callee staticMethod(ClassName owner, Name name) {
        Type.JavaClass type = Type.JavaClass.of(owner);
        if (members().methods(type, name.text()).isEmpty()) {
            return null;
        }
        return new Calls.Callee((arguments, hint, span) -> {
            List<MemberInfo> visible = visible(members().methods(type, name.text()));
            if (visible.stream().noneMatch(method -> method.is(Trait.STATIC))) {
                Argument.abandon(arguments, context, span);
                return visible.isEmpty() ? missing(type, name, true) : needsObject(owner, name);
            }
            return new JavaCall(context, owner, visible, null, arguments, span).check(hint);
        });
    }

    Expr call(Expr value, Name name, List<Argument> arguments, @Nullable Type hint) {
        Expr receiver = value.type() == Type.Simple.STRING
                ? context.conversions.coerce(value, Type.JavaClass.STRING, value.span())
                : value;
        Type.JavaClass type = receiverType(receiver);
        receiver = uncast(receiver);
        List<MemberInfo> all = members().methods(type, name.text());
        if (visible(all).isEmpty()) {
            Argument.abandon(arguments, context, name.span());
            return missing(type, name, !all.isEmpty());
        }
        List<MemberInfo> methods = visible(all).stream()
                .map(method -> withTypedLookUp(method, type))
                .toList();
        return new JavaCall(context, type.name(), methods, receiver, arguments, name.span()).check(hint);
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
                .map(name -> context.workspace.javaTypes.asSuper(receiver, ClassName.util(name)))
                .filter(Objects::nonNull)
                .map(view -> view.parts()
                        .get(
                                method.name().equals("containsValue")
                                        ? view.parts().size() - 1
                                        : 0))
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

    Expr create(Expression.New syntax, @Nullable Type hint) {
        List<Argument> arguments = Argument.written(syntax.arguments());
        Span span = syntax.type().span();
        Type type = context.types.value(syntax.type());
        boolean isBuiltIn = Set.of("list", "dict", "tuple", "string")
                .contains(syntax.type().path().text());
        ClassInfo info = type instanceof Primitive
                        || type instanceof RecordType
                        || isBuiltIn
                        || !(JavaView.reference(type) instanceof Type.JavaClass made)
                ? null
                : context.workspace.classes.find(made.name());
        if (info == null) {
            if (!Types.isError(type)) {
                context.report.error(
                        CheckCode.UNUSABLE_JAVA,
                        span,
                        "`new` makes Java objects, and " + quote(type) + " is not a Java class",
                        type instanceof RecordType ? "leave out `new`" : null);
            }
            return Argument.abandon(arguments, context, span);
        }
        List<Type> written = syntax.type().arguments().isEmpty()
                ? List.of()
                : JavaView.reference(type).parts();
        List<MemberInfo> constructors = visible(members().constructors(info, written));
        String obstacle = info.is(Trait.ABSTRACT)
                ? "is abstract"
                : info.is(Trait.INNER)
                        ? "is an inner class"
                        : constructors.isEmpty() ? "has no public constructor" : null;
        if (obstacle != null) {
            String message = quote(info.name().nestedName()) + " " + obstacle + ", so `new` cannot make one";
            if (constructors.isEmpty()) {
                context.javaCauses.lacks(info.name(), CheckCode.UNUSABLE_JAVA, span, message, null);
            } else {
                context.report.error(CheckCode.UNUSABLE_JAVA, span, message);
            }
            return Argument.abandon(arguments, context, span);
        }
        return new JavaCall(context, info.name(), constructors, null, arguments, span).check(hint);
    }

    private List<MemberInfo> visible(List<MemberInfo> members) {
        return members.stream()
                .filter(member -> member.isAccessibleFrom(context.file.packageName()))
                .toList();
    }

    Expr needsObject(ClassName owner, Name name) {
        return context.javaCauses.lacks(
                owner,
                CheckCode.UNUSABLE_JAVA,
                name.span(),
                quote(name.text()) + " belongs to each " + quote(owner.nestedName()) + ", not to the class",
                "call it on an object; as a function, write it as in " + quote("x -> x." + name.text() + "()"));
    }

    Expr missing(Type.JavaClass owner, Name name, boolean isHidden) {
        ClassName className = owner.name();
        String message = isHidden
                ? quote(name.text()) + " is not public in " + quote(className.nestedName())
                : quote(className.nestedName()) + " has no " + quote(name.text());
        CheckCode code = isHidden ? CheckCode.NOT_ACCESSIBLE : CheckCode.UNKNOWN_MEMBER;
        String hint = Suggestions.didYouMean(
                name.text(),
                members().usable(owner, context.file.packageName()).stream()
                        .map(MemberInfo::name)
                        .toList());
        return context.javaCauses.lacks(className, code, name.span(), message, hint);
    }
}
