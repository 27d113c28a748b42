package dev.lorax.runtime;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;

/** Starts a generated class by name, so that its file-level initialisers get the big stack as well. */
public final class Launcher {
    private static final int USAGE_STATUS = 2;

    private Launcher() {}

    /**
     * Runs a program from the class path, and exits with its status.
     *
     * @param args the name of the generated class, then the program's arguments
     */
    public static void main(String[] args) {
        if (args.length == 0) {
            System.err.println("usage: java dev.lorax.runtime.Launcher CLASS [ARG...]");
            System.exit(USAGE_STATUS);
        }
        List<String> arguments = Arrays.asList(args).subList(1, args.length);
        System.exit(run(Thread.currentThread().getContextClassLoader(), args[0], arguments));
    }

    /**
     * Runs a program without ending this process. It uses the current {@code System.in}, {@code out} and {@code err},
     * which are replaced meanwhile, so run one program at a time.
     *
     * @param loader loads the generated class; it must delegate to the loader of this runtime
     * @param className the class's binary name
     * @param args the program's arguments
     * @return the exit status: the program's own, or 70 after a fault has been reported
     */
    public static int run(ClassLoader loader, String className, List<String> args) {
        IntSupplier program = new IntSupplier() {
            @Override
            public int getAsInt() {
                return callMain(loader, className, args);
            }
        };
        return new Execution().onBigStack(program, loader);
    }

    private static int callMain(ClassLoader loader, String className, List<String> args) {
        try {
            Class<?> program = Class.forName(className, false, loader);
            String entry = entryOf(program);
            if (entry.isEmpty()) {
                Class.forName(className, true, loader);
                return 0;
            }
            Method main = method(program, entry);
            main.trySetAccessible();
            Object result = main.getParameterCount() == 0
                    ? main.invoke(null)
                    : main.invoke(null, Program.arguments(args.toArray(new String[0])));
            return result instanceof Integer status ? status : 0;
        } catch (InvocationTargetException thrown) {
            Throwable failure = thrown.getCause();
            throw LoraxException.from(failure == null ? thrown : failure);
        } catch (ClassNotFoundException missing) {
            throw new LoraxException("there is no class " + className + " on the class path", missing);
        } catch (IllegalAccessException hidden) {
            throw new LoraxException("the module of " + className + " does not export its package", hidden);
        }
    }

    /** The program's own method, not the Java {@code main} beside it, which would exit. */
    private static Method method(Class<?> program, String name) {
        for (Method method : program.getDeclaredMethods()) {
            Class<?>[] parameters = method.getParameterTypes();
            if (method.getName().equals(name)
                    && (parameters.length == 0 || (parameters.length == 1 && parameters[0] == List.class))) {
                return method;
            }
        }
        throw new LoraxException(program.getName() + " has no Lorax `main` function");
    }

    private static String entryOf(Class<?> program) {
        for (Class<?> nested : program.getDeclaredClasses()) {
            LoraxSource source = nested.getAnnotation(LoraxSource.class);
            if (source != null) {
                return source.entry();
            }
        }
        return "main";
    }
}
