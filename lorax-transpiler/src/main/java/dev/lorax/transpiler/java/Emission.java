package dev.lorax.transpiler.java;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MarkerAnnotationExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.comment.Comments;
import dev.lorax.transpiler.java.comment.Javadoc;
import dev.lorax.transpiler.java.print.Layout;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.Nodes;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What all parts of one class are built with. */
final class Emission {
    final Unit unit;
    final Layout layout = new Layout();
    final Imports imports;
    final Helpers helpers = new Helpers(this);
    final RecordNodes recordNodes;
    private final Map<Integer, List<Comment>> writtenByPart;
    private final Map<Integer, Comments> commentsByPart = new HashMap<>();
    private final Map<Operation, Signature> signatures = new HashMap<>();

    Emission(Unit unit, Set<String> localNames, Set<String> reservedNames) {
        this.unit = unit;
        this.imports = new Imports(unit, localNames, reservedNames);
        this.recordNodes = new RecordNodes(this);
        this.writtenByPart = unit.comments().stream()
                .collect(Collectors.groupingBy(
                        comment -> partStart(comment.span().start())));
    }

    /** The comments of the file, own or included, that an offset is in. */
    Comments commentsAt(int offset) {
        return commentsByPart.computeIfAbsent(partStart(offset), start -> {
            Comments comments = new Comments(unit.source(), writtenByPart.getOrDefault(start, List.of()));
            comments.skipTo(start);
            return comments;
        });
    }

    private int partStart(int offset) {
        return unit.source().partAt(offset).offset();
    }

    Signature signature(Operation operation) {
        return signatures.computeIfAbsent(operation, key -> key.entry().signature());
    }

    /** Notes that a node comes from where a span starts. */
    <N extends Node> N from(N node, Span span) {
        return layout.from(node, line(span));
    }

    /** The line where a span starts, or 0 for none. */
    int line(Span span) {
        return span.equals(Span.NONE) ? 0 : unit.source().line(span.start());
    }

    /** Notes that a member has no Lorax line, and documents it. */
    <N extends Node> N ours(N member, String javadoc) {
        layout.above(member, Javadoc.of(javadoc));
        return layout.from(member, 0);
    }

    /** Marks a member that stands for no line of Lorax, and that a coverage tool should therefore not count. */
    <M extends BodyDeclaration<?>> M generated(M member) {
        member.getAnnotations().add(marker(ClassName.runtime("LoraxGenerated")));
        return member;
    }

    MethodDeclaration privateMethod(Type result, String name, List<Parameter> parameters, BlockStmt body) {
        return Nodes.method(
                Nodes.modifiers(Keyword.PRIVATE, Keyword.STATIC), imports.type(result), name, parameters, body);
    }

    MethodDeclaration override(Keyword access, Type result, String name, List<Parameter> parameters, BlockStmt body) {
        return Nodes.method(Nodes.modifiers(access), imports.type(result), name, parameters, body)
                .addAnnotation(marker(ClassName.lang("Override")));
    }

    /** A public method without parameters, which gives one value. */
    MethodDeclaration override(Type result, String name, Expression value) {
        return override(Keyword.PUBLIC, result, name, List.of(), Nodes.returning(value));
    }

    private MarkerAnnotationExpr marker(ClassName annotation) {
        return new MarkerAnnotationExpr(new Name(imports.name(annotation)));
    }

    MethodCallExpr runtimeCall(String owner, String method, Expression... arguments) {
        return Nodes.call(imports.scope(ClassName.runtime(owner)), method, arguments);
    }
}
