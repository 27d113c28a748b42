package dev.lorax.tests.released;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The public and protected parts of the runtime's module, read from its jar or its folder of classes. */
final class RuntimeSurface {
    private final Surface surface = new Surface();

    private RuntimeSurface() {}

    static Surface of(Path runtime) throws IOException, ReflectiveOperationException {
        RuntimeSurface reader = new RuntimeSurface();
        ModuleReference module = ModuleFinder.of(runtime).findAll().iterator().next();
        List<String> packages = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
        packages.forEach(
                name -> reader.surface.state("module " + module.descriptor().name() + " exports " + name));
        try (ModuleReader files = module.open();
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {runtime.toUri().toURL()}, null)) {
            for (String file :
                    files.list().filter(name -> name.matches(".*/.*\\.class")).toList()) {
                Class<?> type = Class.forName(file.replaceFirst("\\.class$", "").replace('/', '.'), false, loader);
                if (packages.contains(type.getPackageName()) && isVisible(type)) {
                    reader.add(type);
                }
            }
        }
        return reader.surface;
    }

    private void add(Class<?> type) throws IllegalAccessException {
        String name = text(type) + ": ";
        String head = kind(type) + variables(type.getTypeParameters());
        int modifiers = type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC);
        surface.state(name + Modifier.toString(modifiers) + " " + head);
        if (type.isAnnotation()) {
            surface.state(name + "is kept until "
                    + type.getAnnotation(Retention.class).value());
            for (ElementType target : type.getAnnotation(Target.class).value()) {
                surface.state(name + "may stand on " + target);
            }
        }
        if (isOpen(type)) {
            // A new abstract method would break those who extend it.
            surface.state(
                    name + (type.isAnnotation() ? "can be used, given " : "can be extended, given ") + demands(type));
        }
        if (!Modifier.isAbstract(type.getModifiers()) && type.getConstructors().length > 0) {
            surface.state(name + "can be instantiated");
        }
        for (Executable constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                surface.state(name + access(constructor) + signature(constructor, "new"));
            }
        }
        addInherited(type, type, promise -> surface.state(name + promise), promise -> surface.imply(name + promise));
    }

    /** What comes from a visible supertype is stated there; here it is implied, so that a member may move up. */
    private static void addInherited(Class<?> type, Class<?> from, Consumer<String> state, Consumer<String> imply)
            throws IllegalAccessException {
        for (Field field : from.getDeclaredFields()) {
            if (isVisible(field)) {
                state.accept(field(field));
            }
        }
        for (Method method : from.getDeclaredMethods()) {
            boolean isInherited = !from.isInterface() || !Modifier.isStatic(method.getModifiers());
            if (isVisible(method) && (type == from || isInherited)) {
                String promise = access(method)
                        + signature(method, text(method.getGenericReturnType()) + " " + method.getName());
                state.accept(promise);
                if (isOverridable(type, method)) {
                    state.accept(promise + " can be overridden");
                }
            }
        }
        List<Type> generic = parents(from.getGenericSuperclass(), from.getGenericInterfaces());
        List<Class<?>> raw = parents(from.getSuperclass(), from.getInterfaces());
        for (int i = 0; i < raw.size(); i++) {
            Class<?> parent = raw.get(i);
            if (isVisible(parent)) {
                (parent == Object.class ? imply : state).accept("is a " + text(generic.get(i)));
            }
            addInherited(type, parent, isVisible(parent) ? imply : state, imply);
        }
    }

    private static <T> List<T> parents(T superclass, T[] interfaces) {
        return Stream.concat(Stream.ofNullable(superclass), Arrays.stream(interfaces))
                .toList();
    }

    private static String field(Field field) throws IllegalAccessException {
        boolean isFinal = Modifier.isFinal(field.getModifiers());
        String promise =
                access(field) + (isFinal ? "final " : "") + text(field.getGenericType()) + " " + field.getName();
        // Callers have the value of a constant compiled in.
        boolean isConstant = isFinal
                && Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        return isConstant && field.trySetAccessible() ? promise + " = " + field.get(null) : promise;
    }

    private static String signature(Executable member, String head) {
        String parameters = list(member.getGenericParameterTypes(), ", ");
        String variables = variables(member.getTypeParameters());
        String thrown = list(member.getGenericExceptionTypes(), ", ");
        return (variables.isEmpty() ? "" : variables + " ") + head + "("
                + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    /** The methods that a subclass must write, or the elements that a use of an annotation must give. */
    private static List<String> demands(Class<?> type) {
        List<Method> methods =
                new ArrayList<>(List.of(type.isAnnotation() ? type.getDeclaredMethods() : type.getMethods()));
        for (Class<?> from = type; from != null; from = from.getSuperclass()) {
            for (Method method : from.getDeclaredMethods()) {
                if (methods.stream().noneMatch(lower -> overrides(lower, method))) {
                    methods.add(method);
                }
            }
        }
        return methods.stream()
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
                .map(method -> method.getName() + "/" + method.getParameterCount())
                .sorted()
                .toList();
    }

    private static boolean overrides(Method lower, Method upper) {
        return lower.getName().equals(upper.getName())
                && Arrays.equals(lower.getParameterTypes(), upper.getParameterTypes());
    }

    private static boolean isOverridable(Class<?> type, Method method) {
        boolean isFinalBelow = Arrays.stream(type.getMethods())
                .anyMatch(lower -> overrides(lower, method) && Modifier.isFinal(lower.getModifiers()));
        return isOpen(type)
                && !isFinalBelow
                && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC | Modifier.ABSTRACT)) == 0;
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors()).anyMatch(RuntimeSurface::isVisible));
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic();
    }

    private static String access(Member member) {
        return Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " ";
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "@interface" : "interface";
        }
        return type.isRecord() ? "record" : type.isEnum() ? "enum" : "class";
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable
                                + (" extends " + list(variable.getBounds(), " & "))
                                        .replaceFirst("^ extends Object$", ""))
                        .collect(joining(", ", "<", ">"));
    }

    private static String list(Type[] types, String separator) {
        return Arrays.stream(types).map(RuntimeSurface::text).collect(joining(separator));
    }

    private static String text(Type type) {
        return type.getTypeName().replaceAll("(dev\\.lorax\\.runtime|java\\.lang)\\.(?=\\p{Lu})", "");
    }
}
