package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where control can go, by Java's rules of reachability with {@code true} as the only constant. */
public final class Flow {
    private Flow() {}

    /** Whether control can reach the end of a statement. */
    public static boolean completes(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return block.statements().stream().allMatch(Flow::completes);
        } else if (statement instanceof Stmt.If choice) {
            return choice.otherwise() == null
                    || completes(choice.otherwise())
                    || choice.branches().stream().anyMatch(branch -> completes(branch.body()));
        } else if (statement instanceof Stmt.Loop loop) {
            return !Exprs.isTrue(loop.condition()) || breaks(loop.body(), null);
        } else if (statement instanceof Stmt.Labeled labeled) {
            return breaks(labeled.body(), labeled.label()) || completes(labeled.body());
        } else if (statement instanceof Stmt.Switch choice) {
            return choice.otherwise() == null || bodies(choice).stream().anyMatch(Flow::completes);
        } else if (statement instanceof Stmt.Try attempt) {
            return (completes(attempt.body())
                            || attempt.catches().stream().anyMatch(handler -> completes(handler.body())))
                    && (attempt.always() == null || completes(attempt.always()));
        } else if (statement instanceof Stmt.Guarded
                || statement instanceof Stmt.Using
                || statement instanceof Stmt.Moved) {
            return completes(bodies(statement).get(0));
        }
        return !isJump(statement);
    }

    public static boolean isJump(Stmt statement) {
        return statement instanceof Stmt.Return
                || statement instanceof Stmt.Break
                || statement instanceof Stmt.Continue
                || statement instanceof Stmt.Yield
                || statement instanceof Stmt.Throw;
    }

    public static boolean isLoop(Stmt statement) {
        return statement instanceof Stmt.Loop || statement instanceof Stmt.ForEach;
    }

    /** Whether a reachable break leaves the block with this label, or for null, the loop that has this body. */
    public static boolean breaks(Stmt body, Stmt.@Nullable Label label) {
        return reaches(body, label != null, jump -> jump instanceof Stmt.Break leave && leave.label() == label);
    }

    /** Whether a reachable break names the label, even one that a {@code finally} keeps from arriving. */
    public static boolean needsLabel(Stmt body, Stmt.Label label) {
        return reaches(
                body,
                true,
                inner -> (inner instanceof Stmt.Break leave && leave.label() == label)
                        || (inner instanceof Stmt.Try
                                && bodies(inner).stream().anyMatch(part -> needsLabel(part, label))));
    }

    /** Whether a reachable continue belongs to the loop that has this body. */
    public static boolean continues(Stmt body) {
        return reaches(body, false, jump -> jump instanceof Stmt.Continue);
    }

    private static boolean reaches(Stmt statement, boolean inLoops, Predicate<Stmt> isWanted) {
        if (!inLoops && isLoop(statement)) {
            return false;
        }
        if (statement instanceof Stmt.Block block) {
            for (Stmt inner : block.statements()) {
                if (reaches(inner, inLoops, isWanted)) {
                    return true;
                } else if (!completes(inner)) {
                    return false;
                }
            }
            return false;
        }
        if (statement instanceof Stmt.Try attempt && attempt.always() != null && !completes(attempt.always())) {
            return isWanted.test(statement) || reaches(attempt.always(), inLoops, isWanted);
        }
        return isWanted.test(statement)
                || bodies(statement).stream().anyMatch(body -> reaches(body, inLoops, isWanted));
    }

    /** Whether Java might work out a condition, and so find the code after a loop unreachable. */
    public static boolean mayBeConstant(Expr condition) {
        return !Walk.any(
                condition,
                step -> !(step instanceof Expr.Constant
                        || step instanceof Expr.Unary
                        || step instanceof Expr.Binary
                        || step instanceof Expr.Conditional
                        || step instanceof Expr.Convert
                        || (step instanceof Expr.GlobalRef read
                                && read.global().isConstant()
                                && read.type() instanceof Primitive)
                        || (step instanceof Expr.JavaField field && field.isFinal())));
    }

    /** Replaces the yields of a block, but not those of the expressions in it. */
    public static Stmt.Block replaceYields(Stmt.Block body, Function<Stmt.Yield, List<Stmt>> replacement) {
        return new StatementRewriter() {
            @Override
            public void statement(Stmt statement, List<Stmt> out) {
                if (statement instanceof Stmt.Yield give) {
                    out.addAll(replacement.apply(give));
                } else {
                    super.statement(statement, out);
                }
            }
        }.block(body);
    }

    /** The blocks directly inside a compound statement. */
    public static List<Stmt.Block> bodies(Stmt statement) {
        List<Stmt.Block> bodies = new ArrayList<>();
        statement.rewriteParts(new StatementRewriter() {
            @Override
            public Stmt.Block block(Stmt.Block block) {
                bodies.add(block);
                return block;
            }
        });
        return bodies;
    }
}
