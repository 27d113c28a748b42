package dev.lorax.transpiler.java.syntax;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.UnknownType;
import dev.lorax.transpiler.ir.type.RecordType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Short ways to make JavaParser's nodes. */
public final class Nodes {
    private Nodes() {}

    public static MethodCallExpr call(@Nullable Expression scope, String name, List<Expression> arguments) {
        return new MethodCallExpr(scope, name, new NodeList<>(arguments));
    }

    public static MethodCallExpr call(@Nullable Expression scope, String name, Expression... arguments) {
        return call(scope, name, List.of(arguments));
    }

    public static ObjectCreationExpr create(ClassOrInterfaceType type, List<Expression> arguments) {
        return new ObjectCreationExpr(null, type, new NodeList<>(arguments));
    }

    public static AssignExpr assign(Expression target, Expression value) {
        return new AssignExpr(target, value, AssignExpr.Operator.ASSIGN);
    }

    /** The variables that have the names of a record's fields. */
    public static List<Expression> fieldNames(RecordType type) {
        return type.fields().stream()
                .<Expression>map(field -> new NameExpr(field.javaName()))
                .toList();
    }

    public static LambdaExpr lambda(List<String> parameters, Statement body) {
        NodeList<Parameter> untyped = new NodeList<>();
        parameters.forEach(name -> untyped.add(new Parameter(new UnknownType(), name)));
        return new LambdaExpr(untyped, body, parameters.size() != 1);
    }

    public static BlockStmt returning(Expression value) {
        return block(new ReturnStmt(value));
    }

    public static BlockStmt block(Statement... statements) {
        return new BlockStmt(new NodeList<>(statements));
    }

    public static NodeList<Modifier> modifiers(Modifier.Keyword... keywords) {
        return Modifier.createModifierList(keywords);
    }

    public static Modifier.Keyword access(boolean isPrivate) {
        return isPrivate ? Modifier.Keyword.PRIVATE : Modifier.Keyword.PUBLIC;
    }

    public static MethodDeclaration method(
            NodeList<Modifier> modifiers,
            com.github.javaparser.ast.type.Type result,
            String name,
            List<Parameter> parameters,
            BlockStmt body) {
        return new MethodDeclaration(modifiers, name, result, new NodeList<>(parameters)).setBody(body);
    }

    public static String capitalised(String name) {
        int first = name.codePointAt(0);
        return Character.toString(Character.toUpperCase(first)) + name.substring(Character.charCount(first));
    }
}
