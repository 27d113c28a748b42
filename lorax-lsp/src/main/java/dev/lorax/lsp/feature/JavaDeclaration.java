package dev.lorax.lsp.feature;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithJavadoc;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import dev.lorax.lsp.project.SourceSet;
import dev.lorax.transpiler.index.Symbol;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Where one of the project's Java sources declares a class or a member, and what it says about it. */
public record JavaDeclaration(Path path, Range range, String javadoc) {
    public static Optional<JavaDeclaration> of(Symbol symbol, SourceSet sourceSet) {
        if (!(symbol.home() instanceof Symbol.InJava home)) {
            return Optional.empty();
        }
        List<String> classes = List.of(home.nestedName().split("\\.", -1));
        return sourceSet.javaRoots().stream()
                .map(root -> root.resolve(home.packageName().replace('.', '/')).resolve(classes.get(0) + ".java"))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(path ->
                        at(path, parse(path, sourceSet.javaEncoding()).map(unit -> find(unit, classes, symbol, home))));
    }

    private static Optional<? extends Node> parse(Path path, Charset encoding) {
        ParserConfiguration options =
                new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE);
        try {
            return new JavaParser(options)
                    .parse(new String(Files.readAllBytes(path), encoding))
                    .getResult();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** A member that is not written out, such as a default constructor, leads to its class. */
    private static Node find(Node unit, List<String> classes, Symbol symbol, Symbol.InJava home) {
        Node owner = unit;
        for (String name : classes) {
            owner = named(owner, name)
                    .filter(TypeDeclaration.class::isInstance)
                    .findFirst()
                    .orElse(owner);
        }
        return home.member() == null
                ? owner
                : named(owner, symbol.name())
                        .filter(member -> !(member instanceof TypeDeclaration))
                        .max(Comparator.comparingInt(member -> likeness(member, symbol, home)))
                        .orElse(owner);
    }

    private static Stream<Node> named(Node owner, String name) {
        return owner.getChildNodes().stream()
                .flatMap(child ->
                        child instanceof FieldDeclaration group ? group.getVariables().stream() : Stream.of(child))
                .filter(child -> child instanceof NodeWithSimpleName<?> named
                        && named.getNameAsString().equals(name));
    }

    /** Type arguments have been filled in, so not every parameter's type need match. */
    private static int likeness(Node member, Symbol symbol, Symbol.InJava home) {
        boolean isField = symbol.kind() == Symbol.Kind.JAVA_FIELD;
        if (!(member instanceof CallableDeclaration<?> callable)) {
            return isField ? 1 : 0;
        } else if (isField
                || callable.getParameters().size() != home.parameters().size()) {
            return -1;
        }
        return 1
                + (int) IntStream.range(0, home.parameters().size())
                        .filter(i -> erased(home.parameters().get(i))
                                .equals(erased(callable.getParameter(i).getTypeAsString())
                                        + (callable.getParameter(i).isVarArgs() ? "[]" : "")))
                        .count();
    }

    private static String erased(String type) {
        return type.replaceAll("<.*>", "")
                .replaceAll(".*\\.", "")
                .replace("boolean", "bool")
                .toLowerCase(Locale.ROOT);
    }

    /** In a file that does not parse, the place is its start. */
    private static JavaDeclaration at(Path path, Optional<Node> declaration) {
        Range range = declaration
                .flatMap(node -> node instanceof NodeWithSimpleName<?> named
                        ? named.getName().getRange()
                        : Optional.empty())
                .map(name -> new Range(
                        new Position(name.begin.line - 1, name.begin.column - 1),
                        new Position(name.end.line - 1, name.end.column)))
                .orElse(new Range(new Position(0, 0), new Position(0, 0)));
        String javadoc = declaration
                .map(node -> node.getParentNode()
                        .filter(FieldDeclaration.class::isInstance)
                        .orElse(node))
                .flatMap(node -> node instanceof NodeWithJavadoc<?> documented
                        ? documented.getJavadocComment()
                        : Optional.empty())
                .map(comment -> comment.getContent()
                        .replaceAll("\\{@(?:code|link) ([^{}]*)}", "`$1`")
                        .replace("<p>", ""))
                .orElse("");
        return new JavaDeclaration(path, range, javadoc);
    }
}
