package dev.lorax.transpiler.java;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.type.ReferenceType;
import com.github.javaparser.ast.type.UnionType;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.comment.Comments;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.LocalNames;
import dev.lorax.transpiler.java.syntax.Nodes;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the statements of one function or lambda, with the comments between them. */
final class StatementEmitter implements Stmt.Visitor<Statement> {
    private final Emission emission;
    private final Imports imports;
    private final LocalNames locals;
    private final Uses uses;
    private final Function<Expr, Expression> result;

    /** The last argument builds the value of a {@code return}. */
    StatementEmitter(Emission emission, LocalNames locals, Uses uses, Function<Expr, Expression> result) {
        this.emission = emission;
        this.imports = emission.imports;
        this.locals = locals;
        this.uses = uses;
        this.result = result;
    }

    @Override
    public BlockStmt block(Stmt.Block block) {
        return locals.scoped(() -> {
            Comments comments = emission.commentsAt(block.span().start());
            comments.skipTo(block.span().start());
            NodeList<Statement> built = new NodeList<>();
            List<Stmt> statements = block.statements();
            for (int i = 0; i < statements.size(); i++) {
                int nextStart =
                        i + 1 < statements.size() ? statements.get(i + 1).span().start() : Integer.MAX_VALUE;
                Statement next = commented(statements.get(i), nextStart);
                if (!built.isEmpty() && Switches.initializes(built.get(built.size() - 1), next)) {
                    emission.layout.handOver(next, built.get(built.size() - 1));
                } else if (statements.get(i) instanceof Stmt.Moved) {
                    built.addAll(List.copyOf(next.asBlockStmt().getStatements()));
                } else {
                    built.add(next);
                }
            }
            BlockStmt whole = new BlockStmt(built);
            emission.layout.lastIn(whole, comments.upTo(block.span().end()));
            return whole;
        });
    }

    private Statement commented(Stmt statement, int nextStart) {
        if (statement instanceof Stmt.Moved moved) {
            return moved(moved);
        }
        Span span = statement.span();
        Comments comments = emission.commentsAt(span.start());
        List<String> above = comments.before(span.start());
        Statement built = statement.accept(this);
        above.addAll(comments.inside(span));
        emission.layout.above(built, above);
        String behind = comments.behind(span, nextStart);
        if (behind != null) {
            emission.layout.behind(built, behind);
        }
        return built instanceof BlockStmt ? built : emission.from(built, span);
    }

    @Override
    public Statement declare(Stmt.Declare declare) {
        return new ExpressionStmt(new VariableDeclarationExpr(variable(declare)));
    }

    private VariableDeclarator variable(Stmt.Declare declare) {
        Type type = declare.local().type();
        String name = declare.isCell() ? locals.declareCell(declare.local()) : locals.declare(declare.local());
        Expression value = declare.value() == null ? null : uses.stored(declare.value());
        if (declare.isCell() && value != null) {
            type = locals.javaType(declare.local());
            value = type instanceof Type.JavaArray
                    ? new ArrayInitializerExpr(new NodeList<>(value))
                    : Nodes.create(imports.diamond(type), List.of(value));
        }
        return new VariableDeclarator(imports.type(type), name, value);
    }

    @Override
    public Statement evaluate(Stmt.Evaluate evaluate) {
        return new ExpressionStmt(uses.stored(evaluate.expression()));
    }

    @Override
    public Statement ifStatement(Stmt.If choice) {
        List<IfStmt> ladder = new ArrayList<>();
        for (Stmt.Branch branch : choice.branches()) {
            Supplier<IfStmt> rung = () -> emission.from(
                    new IfStmt(uses.stored(branch.condition()), block(branch.body()), null), branch.span());
            // Java keeps a pattern's variable in scope after an `if` whose `else` always leaves.
            boolean mayOutlast = ladder.isEmpty() && !Flow.completes(choice.withoutFirst());
            ladder.add(mayOutlast ? rung.get() : locals.scoped(rung));
        }
        Statement rest = choice.otherwise() == null ? null : block(choice.otherwise());
        for (int i = ladder.size() - 1; i >= 0; i--) {
            rest = ladder.get(i).setElseStmt(rest);
        }
        return ladder.get(0);
    }

    @Override
    public Statement loop(Stmt.Loop loop) {
        if (loop.start().isEmpty() && loop.step().isEmpty()) {
            Expr last = finalTest(loop);
            List<Stmt> body = loop.body().statements();
            return last != null
                    ? new DoStmt(block(loop.body().with(body.subList(0, body.size() - 1))), uses.stored(last))
                    : locals.scoped(() -> new WhileStmt(uses.stored(loop.condition()), block(loop.body())));
        }
        if (!fitsInHead(loop.start())) {
            List<Stmt> statements = new ArrayList<>(loop.start());
            statements.add(new Stmt.Loop(List.of(), loop.condition(), loop.step(), loop.body(), loop.span()));
            return block(new Stmt.Block(statements, loop.span()));
        }
        return locals.scoped(() -> {
            NodeList<VariableDeclarator> variables = new NodeList<>();
            loop.start().stream()
                    .filter(Stmt.Declare.class::isInstance)
                    .forEach(start -> variables.add(variable((Stmt.Declare) start)));
            return new ForStmt(
                    variables.isEmpty()
                            ? expressions(loop.start())
                            : new NodeList<>(new VariableDeclarationExpr(variables)),
                    Exprs.isTrue(loop.condition()) ? null : uses.stored(loop.condition()),
                    expressions(loop.step()),
                    block(loop.body()));
        });
    }

    /** The condition of what was written as a {@code do} loop, if Java can take it for one; else null. */
    private static @Nullable Expr finalTest(Stmt.Loop loop) {
        List<Stmt> body = loop.body().statements();
        if (!Exprs.isTrue(loop.condition())
                || body.isEmpty()
                || !(body.get(body.size() - 1) instanceof Stmt.If exit)
                || exit.span().start() < loop.body().span().end()
                || exit.span().end() != loop.span().end()
                || Flow.continues(loop.body())) {
            return null;
        }
        Expr test = exit.branches().get(0).condition();
        Set<Local> inner = new HashSet<>();
        Walk.eachDeclared(loop.body(), inner::add);
        return Flow.mayBeConstant(test) || Walk.any(test, step -> inner.contains(Exprs.mentionedLocal(step)))
                ? null
                : Exprs.not(test);
    }

    /** The head of a Java loop takes expressions, or declarations of one type. */
    private static boolean fitsInHead(List<Stmt> start) {
        return start.stream().allMatch(Stmt.Evaluate.class::isInstance)
                || start.stream().allMatch(statement -> declareOneType(start.get(0), statement));
    }

    private static boolean declareOneType(Stmt first, Stmt second) {
        return first instanceof Stmt.Declare one
                && second instanceof Stmt.Declare other
                && one.local().type().equals(other.local().type())
                && one.isCell() == other.isCell();
    }

    private NodeList<Expression> expressions(List<Stmt> statements) {
        return new NodeList<>(statements.stream()
                .map(statement -> uses.stored(((Stmt.Evaluate) statement).expression()))
                .toList());
    }

    @Override
    public Statement forEach(Stmt.ForEach loop) {
        return locals.scoped(() -> {
            Expression source = uses.exact(loop.source());
            String name = locals.declare(loop.variable());
            return new ForEachStmt(
                    new VariableDeclarationExpr(imports.type(loop.variable().type()), name),
                    source,
                    block(loop.body()));
        });
    }

    @Override
    public Statement labeled(Stmt.Labeled labeled) {
        return locals.scoped(() -> new LabeledStmt(locals.declare(labeled.label()), block(labeled.body())));
    }

    @Override
    public Statement breakStatement(Stmt.Break jump) {
        return jump.label() == null ? new BreakStmt() : new BreakStmt(locals.of(jump.label()));
    }

    @Override
    public Statement continueStatement(Stmt.Continue jump) {
        return new ContinueStmt();
    }

    @Override
    public Statement returnStatement(Stmt.Return jump) {
        return jump.value() == null ? new ReturnStmt() : new ReturnStmt(result.apply(jump.value()));
    }

    @Override
    public Statement guarded(Stmt.Guarded guarded) {
        BlockStmt body = block(guarded.body());
        return locals.scoped(() -> {
            String name = locals.declare("e");
            Statement rethrow = new ThrowStmt(emission.runtimeCall("LoraxException", "from", new NameExpr(name)));
            CatchClause handler =
                    new CatchClause(new Parameter(imports.raw(guarded.caught()), name), Nodes.block(rethrow));
            return new TryStmt(body, new NodeList<>(handler), null);
        });
    }

    @Override
    public Statement switchStatement(Stmt.Switch choice) {
        return new Switches(emission, uses, this).build(choice);
    }

    @Override
    public Statement yieldStatement(Stmt.Yield jump) {
        throw new IllegalArgumentException("lowering delivers what is yielded");
    }

    @Override
    public Statement throwStatement(Stmt.Throw jump) {
        return new ThrowStmt(uses.exact(jump.exception()));
    }

    /** Resources that enclose the whole body stand in the head. */
    @Override
    public TryStmt tryStatement(Stmt.Try attempt) {
        TryStmt built = tryAround(attempt.body());
        for (Stmt.Catch handler : attempt.catches()) {
            built.getCatchClauses().add(locals.scoped(() -> handler(handler)));
        }
        return attempt.always() == null ? built : built.setFinallyBlock(block(attempt.always()));
    }

    private TryStmt tryAround(Stmt.Block body) {
        return body.statements().size() == 1 && body.statements().get(0) instanceof Stmt.Using using
                ? using(using)
                : new TryStmt(block(body), new NodeList<>(), null);
    }

    private CatchClause handler(Stmt.Catch handler) {
        NodeList<ReferenceType> types = new NodeList<>();
        handler.caught().forEach(caught -> types.add(imports.raw(caught.type().name())));
        return new CatchClause(
                new Parameter(new UnionType(types), locals.declare(handler.variable())), block(handler.body()));
    }

    @Override
    public TryStmt using(Stmt.Using using) {
        return locals.scoped(() -> {
            Expression resource = new VariableDeclarationExpr(
                    variable(new Stmt.Declare(using.resource(), using.value(), using.span())));
            TryStmt built = tryAround(using.body());
            built.getResources().addFirst(resource);
            return built;
        });
    }

    @Override
    public Statement moved(Stmt.Moved moved) {
        return emission.commentsAt(moved.span().start()).outOfTurn(moved.span(), () -> block(moved.body()));
    }
}
