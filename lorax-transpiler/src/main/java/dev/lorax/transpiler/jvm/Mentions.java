package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.ClassName;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The classes that a Java source may mention, judged by its words alone. Some of them do not exist. */
public final class Mentions {
    private static final Pattern TOKEN =
            Pattern.compile("//.*|/\\*(?s:.*?)\\*/|\"{3}(?s:.*?)\"{3}|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'\\\\?.'"
                    + "|(?<name>\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*+(?:(?<=\\.)\\*)?)");

    private Mentions() {}

    public static Set<ClassName> in(Path source, String packageName, Charset encoding) {
        Set<ClassName> mentioned = new LinkedHashSet<>();
        List<String> openPackages = new ArrayList<>(List.of(packageName));
        Matcher token = TOKEN.matcher(read(source, encoding));
        while (token.find()) {
            String name = token.group("name");
            List<String> parts = name == null ? List.of() : List.of(name.split("\\.", -1));
            for (int i = 0; i < parts.size(); i++) {
                String part = parts.get(i);
                String before = String.join(".", parts.subList(0, i));
                if (part.equals("*")) {
                    openPackages.add(before);
                } else if (!part.isEmpty() && !Character.isLowerCase(part.codePointAt(0))) {
                    (i == 0 ? openPackages : List.of(before)).forEach(home -> mentioned.add(new ClassName(home, part)));
                    break;
                }
            }
        }
        return mentioned;
    }

    private static String read(Path source, Charset encoding) {
        try {
            return new String(Files.readAllBytes(source), encoding);
        } catch (IOException leftForJavac) {
            return "";
        }
    }
}
