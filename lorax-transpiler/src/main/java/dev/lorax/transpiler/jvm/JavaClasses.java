package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Surroundings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The Java classes that a compilation can see. {@code javac} starts only when one is first asked for. */
public final class JavaClasses implements AutoCloseable {
    private final Surroundings surroundings;
    private final Function<String, Map<String, String>> stubs;
    private final Map<ClassName, Optional<TypeElement>> elements = new HashMap<>();
    private final Map<ClassName, ClassInfo> infos = new HashMap<>();
    private final Map<ClassName, List<MemberInfo>> members = new HashMap<>();
    final Map<TypeVariable, List<Type>> upperBounds = new HashMap<>();
    private @Nullable Javac javac;
    private @Nullable Mirrors mirrors;

    /** What a compiled Lorax class says about itself. */
    public record Origin(int version, String fileName, List<String> declarations) {}

    /** The stubs of a package stand in for its Lorax classes: Java texts, by the simple name of their class. */
    public JavaClasses(Surroundings surroundings, Function<String, Map<String, String>> stubs) {
        this.surroundings = surroundings;
        this.stubs = stubs;
    }

    /** Whether this JVM has the compiler that reads Java's signatures. */
    public static boolean isAvailable() {
        return ToolProvider.getSystemJavaCompiler() != null;
    }

    public @Nullable ClassInfo find(ClassName name) {
        TypeElement element = element(name);
        return element == null
                ? null
                : infos.computeIfAbsent(
                        name, key -> Objects.requireNonNull(mirrors).classInfo(element));
    }

    public boolean hasPackage(String name) {
        return find(ClassName.lang("Object")) == null
                || !Objects.requireNonNull(javac)
                        .elements()
                        .getAllPackageElements(name)
                        .isEmpty();
    }

    /** The methods, constructors and fields that a class itself declares. */
    public List<MemberInfo> declaredMembers(ClassName name) {
        return members.computeIfAbsent(
                name,
                key -> enclosed(name).stream()
                        .filter(member -> member instanceof ExecutableElement
                                || member.getKind().isField())
                        .map(member -> Objects.requireNonNull(mirrors).member(name, member))
                        .toList());
    }

    /** The qualified names of the annotations on a class and its members that a processor may act on. */
    public List<String> foreignAnnotations(ClassName name) {
        return Stream.<Element>concat(Stream.ofNullable(element(name)), enclosed(name).stream())
                .flatMap(element -> element.getAnnotationMirrors().stream())
                .map(annotation -> annotation.getAnnotationType().toString())
                .filter(type -> !type.startsWith("java.") && !type.startsWith("jdk."))
                .distinct()
                .toList();
    }

    /** What is wrong in a Java source that has been read. */
    public List<SourceError> errorsIn(Path source) {
        return javac == null ? List.of() : javac.errorsIn(source);
    }

    /** What a class carries if Lorax generated it; else null. */
    public @Nullable Origin origin(ClassName name) {
        for (TypeElement nested : ElementFilter.typesIn(enclosed(name))) {
            if (nested.getSimpleName().contentEquals(JavaNames.ORIGIN)) {
                for (AnnotationMirror annotation : nested.getAnnotationMirrors()) {
                    if (annotation.getAnnotationType().toString().endsWith("LoraxSource")) {
                        return origin(annotation);
                    }
                }
            }
        }
        return null;
    }

    private static Origin origin(AnnotationMirror annotation) {
        Map<String, Object> values = new HashMap<>();
        annotation
                .getElementValues()
                .forEach((key, value) -> values.put(key.getSimpleName().toString(), value.getValue()));
        List<?> declarations = values.get("declarations") instanceof List<?> list ? list : List.of();
        return new Origin(
                values.get("version") instanceof Integer version ? version : Integer.MAX_VALUE,
                String.valueOf(values.get("file")),
                declarations.stream()
                        .map(value -> ((AnnotationValue) value).getValue().toString())
                        .toList());
    }

    private List<? extends Element> enclosed(ClassName name) {
        TypeElement element = element(name);
        return element == null ? List.of() : element.getEnclosedElements();
    }

    private @Nullable TypeElement element(ClassName name) {
        return elements.computeIfAbsent(name, this::lookUp).orElse(null);
    }

    private Optional<TypeElement> lookUp(ClassName name) {
        if (javac == null) {
            JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
            if (compiler == null) {
                return Optional.empty();
            }
            javac = new Javac(compiler, surroundings, stubs);
            mirrors = new Mirrors(javac.elements(), upperBounds);
        }
        return Optional.ofNullable(javac.find(name.toString()))
                .filter(element -> Mirrors.name(element).equals(name));
    }

    /** Forgets what has been read, since {@code javac} asks for the stubs of a package only once. */
    public void restart() {
        close();
        javac = null;
        elements.clear();
        infos.clear();
        members.clear();
    }

    @Override
    public void close() {
        if (javac != null) {
            javac.close();
        }
    }
}
