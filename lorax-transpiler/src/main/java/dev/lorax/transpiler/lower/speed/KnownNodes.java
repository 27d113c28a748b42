package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.lower.analysis.Usage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * On the empty tree, Java would throw a {@code NullPointerException} where Lorax has a fault that names the operation.
 * So an operator is a static method, except where the tree is sure to be a node.
 *
 * <pre>{@code
 * return t@;                       return value(t);
 * return t == null ? 0 : t@;       return t == null ? 0 : t.value();
 * }</pre>
 */
public final class KnownNodes extends Rewriter {
    private static final Map<Operation, Operation> ON_A_NODE = Map.of(
            Intrinsic.VALUE, Intrinsic.NODE_VALUE,
            Intrinsic.SET_VALUE, Intrinsic.NODE_SET_VALUE,
            Intrinsic.CHILD, Intrinsic.NODE_CHILD,
            Intrinsic.SET_CHILD, Intrinsic.NODE_SET_CHILD);
    private static final Set<Operation> FAULT_ON_NULL =
            Set.of(Intrinsic.NON_NULL, Intrinsic.FIELD, Intrinsic.SET_FIELD);

    private static final Set<Operation> NEVER_NULL = Set.of(
            Intrinsic.NODE,
            Intrinsic.WIDEN,
            Intrinsic.CLASSIC_BARE,
            Library.TOP,
            Library.NTH,
            Library.COMPOSE,
            Library.FLIP,
            Library.CURRY,
            Library.UNCURRY);
    private static final Set<Operation> GIVE_NODES = Set.of(
            Intrinsic.NODES,
            Intrinsic.EACH_CHILD,
            Intrinsic.EACH_LEAF,
            Intrinsic.EACH_IN_PREORDER,
            Library.LEVEL_ORDER,
            Library.PREORDER,
            Library.POSTORDER,
            Library.INORDER,
            Library.CHILDREN,
            Library.LEAVES,
            Library.FIND_ALL,
            Library.PATH,
            Library.ANCESTORS);

    private final Set<Local> cells = new HashSet<>();

    /** The trees and functions that are not null at the point that has been reached. */
    private Set<Local> known = new HashSet<>();

    @Override
    public Expr expression(Expr expression) {
        if (expression instanceof Expr.Lambda) {
            return inScope(Set.of(), () -> super.expression(expression));
        } else if (expression instanceof Expr.Binary binary && binary.operator().isShortCircuit()) {
            Expr left = expression(binary.left());
            List<Set<Local>> ends = new ArrayList<>(List.of(known));
            Expr right = assuming(
                    provedBy(left, binary.operator() == BinaryOperator.AND), () -> expression(binary.right()), ends);
            merge(ends);
            return binary.withOperands(List.of(left, right));
        } else if (expression instanceof Expr.Conditional choice) {
            Expr condition = expression(choice.condition());
            List<Set<Local>> ends = new ArrayList<>();
            Expr then = assuming(provedBy(condition, true), () -> expression(choice.then()), ends);
            Expr otherwise = assuming(provedBy(condition, false), () -> expression(choice.otherwise()), ends);
            merge(ends);
            return choice.withOperands(List.of(condition, then, otherwise));
        } else if (expression instanceof Expr.Builtin builtin
                && (ON_A_NODE.containsKey(builtin.operation()) || FAULT_ON_NULL.contains(builtin.operation()))) {
            return operator(builtin);
        }
        Expr rewritten = super.expression(expression);
        if (rewritten instanceof Expr.Assign assign && assign.target() instanceof Expr.LocalRef target) {
            note(target.local(), isKnown(assign.value()));
        }
        return rewritten;
    }

    private Expr operator(Expr.Builtin builtin) {
        List<Expr> operands = new ArrayList<>(builtin.operands());
        Expr subject = expression(operands.remove(0));
        boolean isKnown = isKnown(subject);
        operands.replaceAll(this::expression);
        if (subject instanceof Expr.LocalRef reference
                && operands.stream()
                        .noneMatch(other -> Walk.any(other, step -> Exprs.assignedLocal(step) == reference.local()))) {
            note(reference.local(), true);
        }
        if (builtin.operation() == Intrinsic.NON_NULL && isKnown) {
            return subject;
        }
        operands.add(0, subject);
        boolean attachesString =
                builtin.operation() == Intrinsic.SET_CHILD && operands.get(2).type() == Type.Simple.STRING;
        Operation operation = isKnown && !attachesString
                ? ON_A_NODE.getOrDefault(builtin.operation(), builtin.operation())
                : builtin.operation();
        return new Expr.Builtin(operation, operands, builtin.type(), builtin.span());
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (statement instanceof Stmt.Declare declare) {
            Stmt.Declare rewritten = (Stmt.Declare) declare.rewriteParts(this);
            if (declare.isCell()) {
                cells.add(declare.local());
            }
            note(declare.local(), rewritten.value() != null && isKnown(rewritten.value()));
            out.add(rewritten);
        } else if (statement instanceof Stmt.If choice) {
            out.add(choice(choice));
        } else if (statement instanceof Stmt.Loop loop) {
            out.add(loop(loop));
        } else if (statement instanceof Stmt.ForEach loop) {
            Expr source = expression(loop.source());
            known.removeAll(Usage.assignedIn(loop.body()));
            boolean visitsNodes = source instanceof Expr.Builtin builtin && GIVE_NODES.contains(builtin.operation());
            Stmt.Block body = inScope(visitsNodes ? Set.of(loop.variable()) : Set.of(), () -> block(loop.body()));
            out.add(new Stmt.ForEach(loop.variable(), source, body, loop.span()));
        } else if (statement instanceof Stmt.Switch || statement instanceof Stmt.Try) {
            known.removeAll(Usage.assignedIn(statement));
            out.add(statement.rewriteParts(new Rewriter() {
                @Override
                public Expr expression(Expr subject) {
                    return KnownNodes.this.expression(subject);
                }

                @Override
                public Stmt.Block block(Stmt.Block body) {
                    return inScope(Set.of(), () -> KnownNodes.this.block(body));
                }
            }));
        } else if (statement instanceof Stmt.Labeled) {
            out.add(inScope(Set.of(), () -> statement.rewriteParts(this)));
            known.removeAll(Usage.assignedIn(statement));
        } else {
            super.statement(statement, out);
        }
    }

    private Stmt choice(Stmt.If choice) {
        List<Set<Local>> ends = new ArrayList<>();
        List<Stmt.Branch> branches = new ArrayList<>();
        for (Stmt.Branch branch : choice.branches()) {
            Expr condition = expression(branch.condition());
            Stmt.Block body = assuming(
                    provedBy(condition, true), () -> block(branch.body()), Flow.completes(branch.body()) ? ends : null);
            branches.add(new Stmt.Branch(condition, body, branch.span()));
            known.addAll(provedBy(condition, false));
        }
        Stmt.Block otherwise = choice.otherwise() == null ? null : block(choice.otherwise());
        if (otherwise == null || Flow.completes(otherwise) || ends.isEmpty()) {
            ends.add(known);
        }
        merge(ends);
        return new Stmt.If(branches, otherwise, choice.span());
    }

    private Stmt loop(Stmt.Loop loop) {
        List<Stmt> start = statements(loop.start());
        known.removeAll(
                Usage.assignedIn(new Stmt.Loop(List.of(), loop.condition(), loop.step(), loop.body(), loop.span())));
        Expr condition = expression(loop.condition());
        Set<Local> proved = provedBy(condition, true);
        Stmt.Block body = inScope(proved, () -> block(loop.body()));
        Set<Local> assignedInBody = Usage.assignedIn(loop.body());
        known.removeAll(assignedInBody);
        proved.removeAll(assignedInBody);
        List<Stmt> step = inScope(proved, () -> statements(loop.step()));
        return new Stmt.Loop(start, condition, step, body, loop.span());
    }

    /** Rewrites code that may not run, and forgets what it shows. */
    private <T> T inScope(Set<Local> facts, Supplier<T> rewrite) {
        return assuming(facts, rewrite, null);
    }

    /** Rewrites code that may not run, and adds what is known after it to {@code ends}. */
    private <T> T assuming(Set<Local> facts, Supplier<T> rewrite, @Nullable List<Set<Local>> ends) {
        Set<Local> before = known;
        known = new HashSet<>(before);
        known.addAll(facts);
        T rewritten = rewrite.get();
        if (ends != null) {
            ends.add(known);
        }
        known = before;
        return rewritten;
    }

    /** Keeps what is known at the end of every path. */
    private void merge(List<Set<Local>> ends) {
        known = ends.get(0);
        ends.subList(1, ends.size()).forEach(known::retainAll);
    }

    private void note(Local local, boolean isNotNull) {
        if (isNotNull && !cells.contains(local)) {
            known.add(local);
        } else {
            known.remove(local);
        }
    }

    private boolean isKnown(Expr value) {
        if (value instanceof Expr.Builtin builtin) {
            return NEVER_NULL.contains(builtin.operation())
                    || (builtin.operation() == Intrinsic.CHECK_DEGREE
                            && isKnown(builtin.operands().get(0)));
        }
        return value instanceof Expr.Lambda
                || (value instanceof Expr.LocalRef reference && known.contains(reference.local()));
    }

    /** The locals that are not null if a condition has had this outcome. */
    private Set<Local> provedBy(Expr condition, boolean outcome) {
        Set<Local> proved = new HashSet<>();
        collectProved(condition, outcome, proved);
        if (!proved.isEmpty()) {
            proved.removeAll(Usage.assignedIn(Exprs.evaluate(condition)));
        }
        return proved;
    }

    private void collectProved(Expr condition, boolean outcome, Set<Local> proved) {
        if (condition instanceof Expr.Unary not) {
            collectProved(not.operand(), !outcome, proved);
        } else if (condition instanceof Expr.Binary binary) {
            if (binary.operator() == (outcome ? BinaryOperator.AND : BinaryOperator.OR)) {
                binary.operands().forEach(operand -> collectProved(operand, outcome, proved));
            } else if (binary.operator() == (outcome ? BinaryOperator.NOT_EQUAL : BinaryOperator.EQUAL)
                    && binary.operands().stream().anyMatch(Exprs::isNullConstant)
                    && (Exprs.isNullConstant(binary.left()) ? binary.right() : binary.left())
                            instanceof Expr.LocalRef tested
                    && !cells.contains(tested.local())) {
                proved.add(tested.local());
            }
        }
    }
}
