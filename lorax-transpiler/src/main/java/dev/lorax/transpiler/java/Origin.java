package dev.lorax.transpiler.java;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.java.comment.CommentText;
import dev.lorax.transpiler.java.syntax.Literals;
import dev.lorax.transpiler.java.syntax.Nodes;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nested type whose {@code @LoraxSource} tells where a class came from, line by line, and what it declares. */
final class Origin {
    private static final int WIDTH = 96;
    private static final int FIRST_VERSION_WITH_INCLUDES = 2;

    private final Emission emission;
    private final Unit unit;
    private final @Nullable String entry;
    private final String annotation;

    /** It imports the annotation now, since the line table can only be made once the imports are counted. */
    Origin(Emission emission, @Nullable String entry) {
        this.emission = emission;
        this.unit = emission.unit;
        this.entry = entry;
        this.annotation = emission.imports.name(ClassName.runtime("LoraxSource"));
    }

    BodyDeclaration<?> build(List<String> lineTable) {
        SourceFile source = unit.source();
        List<String> includes = source.parts().stream()
                .skip(1)
                .map(part -> source.line(part.offset()) + " " + part.name())
                .toList();
        int version = includes.isEmpty() ? unit.declarations().version() : FIRST_VERSION_WITH_INCLUDES;

        NormalAnnotationExpr values = new NormalAnnotationExpr(new Name(annotation), new NodeList<>());
        values.addPair("version", Literals.integer(version));
        unusualFolder().ifPresent(folder -> values.addPair("folder", Literals.shortString(folder)));
        values.addPair("file", Literals.shortString(source.fileName()));
        if (!includes.isEmpty()) {
            values.addPair("includes", Literals.strings(includes));
        }
        if (entry != null && !entry.equals("main")) {
            values.addPair("entry", Literals.shortString(entry));
        }
        values.addPair("lines", wrapped(lineTable.isEmpty() ? List.of() : List.of(String.join(" ", lineTable))));
        values.addPair("declarations", wrapped(unit.declarations().lines()));
        return emission.ours(
                new ClassOrInterfaceDeclaration(Nodes.modifiers(Modifier.Keyword.PRIVATE), true, JavaNames.ORIGIN)
                        .addAnnotation(values),
                "Ties this class to its source, for fault reports, debuggers and the Lorax files that use it.");
    }

    private static Expression wrapped(List<String> lines) {
        return Literals.strings(lines.stream()
                .flatMap(line -> CommentText.wrapped(line, WIDTH).stream())
                .toList());
    }

    /** The file's folder under its source root, if the package does not spell it, as for {@code my-app}. */
    private Optional<String> unusualFolder() {
        String packageName = unit.name().packageName();
        if (unit.source().folderPackage() == null || packageName.isEmpty()) {
            return Optional.empty();
        }
        List<String> path = List.of(unit.source().path().split("[/\\\\]", -1));
        return IntStream.range(0, path.size() - 1)
                .mapToObj(start -> String.join("/", path.subList(start, path.size() - 1)))
                .filter(folder ->
                        JavaNames.packageName(folder.replace('/', '.')).equals(packageName))
                .findFirst()
                .filter(folder -> !folder.equals(packageName.replace('.', '/')));
    }
}
