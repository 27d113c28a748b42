package dev.lorax.transpiler.front.lorax.check.type;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.ClassInfo;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.SourceError;
import dev.lorax.transpiler.source.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why Lorax may not find in a Java source what its author sees there: a mistake, or what a processor has yet to add. */
public final class JavaSourceErrors {
    private static final String UNSEEN = "Lorax cannot see it, since Lorax is compiled first";

    private final Typing typing;

    JavaSourceErrors(Typing typing) {
        this.typing = typing;
    }

    /** Reports that a class lacks something, unless a mistake in its source explains that. */
    public Expr reportMissing(ClassName owner, CheckCode code, Span use, String message, @Nullable Hint hint) {
        if (blamesMistake(owner, use)
                || blamesSupertype(Type.JavaClass.of(owner), use)
                || blamesAnnotation(owner, use)) {
            return Reporter.invalid(use);
        }
        String processor = processorOf(owner);
        return processor == null
                ? typing.report.advise(code, use, message, hint)
                : typing.report.fail(
                        code,
                        use,
                        message + "; if " + processor + " adds it, " + UNSEEN,
                        (hint == null ? "" : hint.text() + "\n")
                                + "write the member out, or move the class to a module that this one depends on");
    }

    /** Whether a class may have more than Lorax has seen of it. */
    public boolean mayBeIncomplete(ClassName name) {
        return processorOf(name) != null
                || missingSupertype(name) != null
                || errors(name).stream().anyMatch(error -> !error.isUnknownName());
    }

    /** Reports the first mistake in the sources of a class and its supertypes; false if there is none. */
    public boolean blamesMistake(ClassName name, Span use) {
        return blames(errors(name).stream().filter(error -> !error.isUnknownName()), name, use, null);
    }

    /** Reports a class that cannot be found in the signature of a member of a source; false if there is none. */
    public boolean blamesSignature(MemberInfo member, Span use) {
        return member.missingClass() != null && blamesUnknownName(member.owner(), member.missingClass(), use);
    }

    /** The same for a supertype, without which a value fits fewer places than its author thinks. */
    public boolean blamesSupertype(Type type, Span use) {
        if (!(type instanceof Type.JavaClass named) || Types.isText(type)) {
            return false;
        }
        String missing = missingSupertype(named.name());
        return missing != null && blamesUnknownName(named.name(), missing, use);
    }

    /** The same for an annotation, which might have added members. */
    private boolean blamesAnnotation(ClassName name, Span use) {
        return blames(
                errors(name).stream()
                        .filter(error ->
                                error.file().text().startsWith("@", error.span().start() - 1)),
                name,
                use,
                "import the annotation; if its processor adds what is needed here, " + UNSEEN);
    }

    private boolean blamesUnknownName(ClassName name, String missing, Span use) {
        String simpleName = missing.substring(missing.lastIndexOf('.') + 1);
        return blames(
                errors(name).stream()
                        .filter(SourceError::isUnknownName)
                        .sorted(Comparator.comparing(error -> !error.message().endsWith(" " + simpleName))),
                name,
                use,
                "import the class, or add its dependency; if an annotation processor generates it, " + UNSEEN);
    }

    private boolean blames(Stream<SourceError> errors, ClassName name, Span use, @Nullable String hint) {
        SourceError error = errors.findFirst().orElse(null);
        if (error != null
                && !typing.report
                        .all()
                        .has(earlier ->
                                earlier.file().path().equals(error.file().path())
                                        && earlier.span().equals(error.span())
                                        && earlier.related().stream()
                                                .anyMatch(place -> place.file() == typing.report.file()))) {
            typing.report.add(Diagnostic.of(CheckCode.JAVA_SOURCE_ERROR, error.file(), error.span(), error.message())
                    .withRelated(typing.report.file(), use, "this needs " + quote(name.nestedName()))
                    .withHint(hint));
        }
        return error != null;
    }

    private List<SourceError> errors(ClassName name) {
        return sources(name)
                .map(typing.file::javaSource)
                .filter(Objects::nonNull)
                .flatMap(source -> typing.classes.errorsIn(source).stream())
                .toList();
    }

    /** A class and its supertypes, as far as they are not compiled yet. */
    private Stream<ClassName> sources(ClassName name) {
        return typing.javaTypes.supertypes(Type.JavaClass.of(name)).stream()
                .map(Type.JavaClass::name)
                .filter(type -> typing.file.javaSource(type) != null);
    }

    private @Nullable String missingSupertype(ClassName name) {
        return sources(name)
                .map(typing.classes::find)
                .filter(info -> info != null && info.missingSupertype() != null)
                .map(ClassInfo::missingSupertype)
                .findFirst()
                .orElse(null);
    }

    /** What may yet add members to a class, in words; or null. */
    private @Nullable String processorOf(ClassName name) {
        List<String> annotations = sources(name)
                .flatMap(type -> typing.classes.foreignAnnotations(type).stream())
                .toList();
        List<String> lombok =
                annotations.stream().filter(type -> type.startsWith("lombok.")).toList();
        if (!lombok.isEmpty()) {
            return "Lombok's annotation processor (for " + simpleNames(lombok) + ")";
        }
        return annotations.isEmpty() ? null : "an annotation processor (for " + simpleNames(annotations) + ")";
    }

    private static String simpleNames(List<String> annotations) {
        return annotations.stream()
                .distinct()
                .limit(3)
                .map(type -> quote("@" + type.substring(type.lastIndexOf('.') + 1)))
                .collect(Collectors.joining(", "));
    }
}
