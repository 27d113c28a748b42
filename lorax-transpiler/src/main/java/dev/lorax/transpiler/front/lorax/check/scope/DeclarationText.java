package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.RecordType;
import dev.lorax.transpiler.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A file's declarations as text, for those who cannot see its source. */
public final class DeclarationText {
    /** The reserved words that Java takes for a package. No type in Lorax can start with one. */
    private static final Set<String> RESERVED = Set.of("bool", "mod", "string", "tree");

    private final FileScope file;
    private final Set<String> imports = new TreeSet<>();

    private DeclarationText(FileScope file) {
        this.file = file;
    }

    /** Lorax with empty bodies and qualified names, which a compiled class carries for the files that import it. */
    public static List<String> of(FileScope file) {
        DeclarationText text = new DeclarationText(file);
        List<String> lines = new ArrayList<>();
        for (DeclaredRecord declared : file.records()) {
            lines.add((declared.syntax.isPrivate() ? "private record " : "record ") + declared.text(text::qualified)
                    + ";");
        }
        for (DeclaredGlobal global : file.globals()) {
            if (!global.isPrivate() && isWritable(global.declaredType().type())) {
                lines.add(global.declaredType().text(text::qualified) + " "
                        + global.syntax.name().text() + ";");
            }
        }
        for (DeclaredFunction function : file.functions()) {
            if (!function.syntax.isPrivate()) {
                lines.add(function.text(text::qualified) + " {}");
            }
        }
        lines.addAll(0, text.imports);
        return lines;
    }

    /** A Java class with the file's records and nothing else, which is all that Java's signatures can mention. */
    static String javaStub(FileScope file) {
        StringBuilder stub = new StringBuilder();
        if (!file.packageName().isEmpty()) {
            stub.append("package ").append(file.packageName()).append(";");
        }
        stub.append("public final class ").append(file.className().nestedName()).append("{");
        file.records()
                .forEach(declared -> stub.append("public record ")
                        .append(declared.type().className().simpleName())
                        .append("() implements " + ClassName.runtime("LoraxRecord") + "{}"));
        return stub.append("}").toString();
    }

    /** A {@code var} may have a Java type that Lorax cannot write. */
    private static boolean isWritable(Type type) {
        return isRaw(type)
                || (!(type instanceof Type.Wildcard || type instanceof Type.JavaArray)
                        && type.parts().stream().allMatch(DeclarationText::isWritable));
    }

    private static boolean isRaw(Type type) {
        return type instanceof Type.JavaClass && type.parts().stream().allMatch(Type.Wildcard.ANY::equals);
    }

    /** The same type, with each class replaced by something that prints as its qualified name. */
    private Type qualified(Type type) {
        if (type instanceof RecordType recordType) {
            ClassName outer = recordType.className().outermost();
            return outer.equals(file.className())
                    ? type
                    : Type.JavaClass.of(new ClassName("", written(outer) + "." + type));
        }
        if (type instanceof Type.JavaClass javaClass) {
            List<Type> arguments =
                    isRaw(type) ? List.of() : type.mapParts(this::qualified).parts();
            return new Type.JavaClass(new ClassName("", written(javaClass.name())), arguments);
        }
        return type.mapParts(this::qualified);
    }

    private String written(ClassName name) {
        if (!RESERVED.contains(name.packageName().split("\\.", 2)[0])) {
            return name.toString();
        }
        imports.add("import " + name.outermost() + ";");
        return name.nestedName();
    }
}
