package dev.lorax.maven;

import dev.lorax.maven.classes.GeneratedClass;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.source.JavaNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.jspecify.annotations.Nullable;

/** The compiled Lorax programs of a project. */
record Programs(List<String> classNames) {
    /** A class without a {@code main} is a library first, so it counts only where a program is asked for by name. */
    static Programs in(Path classesRoot, boolean isNamed) throws IOException {
        List<String> names = new ArrayList<>();
        for (GeneratedClass generated : GeneratedClass.findAll(classesRoot)) {
            if (generated.isProgram() || (isNamed && generated.runsWithoutMain())) {
                names.add(generated.name());
            }
        }
        return new Programs(names);
    }

    /** The class of the one program that goes by a name, or of the only program if no name is given. */
    String choose(@Nullable String name) throws MojoFailureException {
        if (classNames.isEmpty()) {
            throw new MojoFailureException("There is nothing to run: no Lorax file of the project has a `main`"
                    + " function, or the POM has no execution of lorax:generate");
        }
        List<String> matches = name == null ? classNames : matching(name);
        if (matches.size() == 1) {
            return matches.get(0);
        }
        String problem =
                matches.isEmpty() ? "There is no Lorax program `" + name + "`" : "There are several Lorax programs";
        throw new MojoFailureException(problem + ". Choose one with -Dlorax.program=NAME: "
                + String.join(", ", matches.isEmpty() ? classNames : matches));
    }

    List<String> matching(String name) {
        if (classNames.contains(name)) {
            return List.of(name);
        }
        String path = name.replace('\\', '/');
        int slash = path.lastIndexOf('/');
        String folders =
                JavaNames.packageName(path.substring(0, Math.max(0, slash)).replace('/', '.'));
        String wanted = JavaNames.qualified(folders, Language.className(path.substring(slash + 1)));
        if (classNames.contains(wanted)) {
            return List.of(wanted);
        }
        // A path may leave out its first packages, or start above them, as src/main/lorax/com/acme does.
        List<String> longer = classNames.stream()
                .filter(className -> className.endsWith("." + wanted))
                .toList();
        return !longer.isEmpty()
                ? longer
                : classNames.stream()
                        .filter(className -> wanted.endsWith("." + className))
                        .max(Comparator.comparingInt(String::length))
                        .stream()
                        .toList();
    }
}
