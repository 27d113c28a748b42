package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.DeclarationWriter;
import dev.lorax.transpiler.ir.Declarations;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file's declarations as text, for those who cannot see its source. */
public final class DeclarationText {
    private DeclarationText() {}

    /** Lorax with empty bodies and qualified names, which a compiled class carries for the files that import it. */
    public static Declarations of(FileScope file) {
        DeclarationWriter text = new DeclarationWriter(file.className());

        for (DeclaredRecord declared : file.records()) {
            text.add((declared.syntax.isPrivate() ? "private record " : "record ") + declared.text(text::qualified)
                    + ";");
        }
        for (DeclaredEnum declared : file.enums()) {
            text.add((declared.syntax.isPrivate() ? "private " : "")
                    + text.newerWord("enum")
                    + declared.text(text::qualified));
        }
        for (DeclaredGlobal global : file.globals()) {
            if (!global.isPrivate()
                    && DeclarationWriter.isWritable(global.declaredType().type())) {
                text.add((global.syntax.isFinal() ? text.newerWord("final") : "")
                        + global.declaredType().text(text::qualified) + " "
                        + global.syntax.name().text() + ";");
            }
        }
        for (DeclaredFunction function : file.functions()) {
            if (!function.syntax.isPrivate()) {
                text.add(function.text(text::qualified) + " {}");
            }
        }

        return text.finish();
    }

    /** A Java class with the file's records and enums and nothing else, which is all that Java's signatures can mention. */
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
        file.enums().forEach(declared -> stub.append(javaStub(declared.type())));
        return stub.append("}").toString();
    }

    private static String javaStub(EnumType type) {
        String name = type.className().simpleName();
        Stream<String> cases =
                type.cases().stream().map(each -> each.className().simpleName());
        return type.isPlain()
                ? cases.collect(Collectors.joining(",", "public enum " + name + "{", "}"))
                : cases.map(each -> "record " + each + "() implements " + name + "{}")
                        .collect(Collectors.joining(
                                "",
                                "public interface " + name + " extends " + ClassName.runtime("LoraxCase") + "{",
                                "}"));
    }
}
