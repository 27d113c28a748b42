package dev.lorax.transpiler.java;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.java.syntax.Nodes;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Java's {@code switch}: an expression where every case returns, or gives one variable its value, and else a statement. */
final class Switches {
    private final Emission emission;
    private final Uses uses;
    private final StatementEmitter statements;

    Switches(Emission emission, Uses uses, StatementEmitter statements) {
        this.emission = emission;
        this.uses = uses;
        this.statements = statements;
    }

    Statement build(Stmt.Switch choice) {
        Expression subject = uses.exact(choice.subject());
        NodeList<SwitchEntry> entries = new NodeList<>();
        choice.cases().forEach(each -> entries.add(entry(each.labels(), each.body(), each.span())));
        if (choice.otherwise() == null) {
            return new SwitchStmt(subject, entries);
        }
        entries.add(entry(List.of(), choice.otherwise(), choice.otherwise().span()));
        List<Statement> results = entries.stream()
                .map(entry -> entry.getStatement(0))
                .filter(body -> !body.isThrowStmt())
                .toList();
        if (!results.isEmpty()
                && results.stream()
                        .allMatch(body -> body instanceof ReturnStmt give
                                && give.getExpression().isPresent())) {
            results.forEach(
                    body -> replace(body, body.asReturnStmt().getExpression().orElseThrow()));
            return new ReturnStmt(new SwitchExpr(subject, entries));
        }
        Set<String> targets = results.stream().map(Switches::assignedName).collect(Collectors.toSet());
        if (targets.size() == 1 && !targets.contains("")) {
            results.forEach(body -> replace(
                    body, body.asExpressionStmt().getExpression().asAssignExpr().getValue()));
            return new ExpressionStmt(
                    Nodes.assign(new NameExpr(targets.iterator().next()), new SwitchExpr(subject, entries)));
        }
        return new SwitchStmt(subject, entries);
    }

    /** Makes a switch the initialiser of the variable that is declared right before it is given its value, if it can. */
    static boolean initializes(Statement declaration, Statement assignment) {
        if (declaration instanceof ExpressionStmt step
                && step.getExpression() instanceof VariableDeclarationExpr declared
                && declared.getVariable(0).getInitializer().isEmpty()
                && declared.getVariable(0).getNameAsString().equals(assignedName(assignment))
                && assignment.asExpressionStmt().getExpression().asAssignExpr().getValue()
                        instanceof SwitchExpr choice) {
            declared.getVariable(0).setInitializer(choice);
            return true;
        }
        return false;
    }

    private static String assignedName(Statement body) {
        return body instanceof ExpressionStmt step
                        && step.getExpression() instanceof AssignExpr assign
                        && assign.getOperator() == AssignExpr.Operator.ASSIGN
                        && assign.getTarget() instanceof NameExpr target
                ? target.getNameAsString()
                : "";
    }

    private void replace(Statement body, Expression value) {
        Statement bare = new ExpressionStmt(value);
        emission.layout.handOver(body, bare);
        ((SwitchEntry) body.getParentNode().orElseThrow()).setStatements(new NodeList<>(bare));
    }

    private SwitchEntry entry(List<Expr> labels, Stmt.Block body, Span span) {
        List<String> above = emission.commentsAt(span.start()).before(span.start());
        BlockStmt block = statements.block(body);
        boolean isOneLine = block.getStatements().size() == 1
                && !emission.layout.hasCommentsInside(block)
                && isSimple(block.getStatement(0));
        SwitchEntry entry = new SwitchEntry(
                new NodeList<>(labels.stream().map(this::label).toList()),
                SwitchEntry.Type.BLOCK,
                new NodeList<>(isOneLine ? block.getStatement(0) : block));
        emission.layout.above(entry, above);
        return emission.from(entry, span);
    }

    private static boolean isSimple(Statement statement) {
        return statement.isReturnStmt()
                || statement.isThrowStmt()
                || (statement instanceof ExpressionStmt step
                        && !step.getExpression().isVariableDeclarationExpr());
    }

    /** Java 17 wants an enum's constant bare. */
    private Expression label(Expr label) {
        Expression written = uses.stored(label);
        return label instanceof Expr.GlobalRef || !(written instanceof FieldAccessExpr constant)
                ? written
                : new NameExpr(constant.getNameAsString());
    }
}
