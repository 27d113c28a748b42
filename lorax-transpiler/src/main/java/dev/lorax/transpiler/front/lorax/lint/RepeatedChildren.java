package dev.lorax.transpiler.front.lorax.lint;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a variable that is attached twice, so that its first place is left empty. */
final class RepeatedChildren extends FlowAnalysis<RepeatedChildren.Attached> {
    /** The parent is a variable, if one leads to it; the slot, if it is a constant. */
    record Attached(
            Object child, @Nullable Object parent, @Nullable Integer slot, Span where) {
        boolean mayBeReplacedBy(@Nullable Object other, @Nullable Object otherParent, @Nullable Integer otherSlot) {
            return (parent == null || parent.equals(otherParent))
                    && ((slot == null || otherSlot == null) ? !child.equals(other) : slot.equals(otherSlot));
        }
    }

    private final Reporter report;
    private final ThroughCalls reshaping;
    private final Set<Span> reported = new HashSet<>();

    RepeatedChildren(Reporter report, ThroughCalls reshaping) {
        this.reshaping = reshaping;
        this.report = report;
    }

    @Override
    void afterOperation(Expr operation) {
        boolean isLiteral = Exprs.is(operation, Intrinsic.NODE);
        Effect effect = Effect.of(operation);
        if (effect == Effect.CALLS && reshaping.test(operation)) {
            // The callee may have detached whatever it can reach.
            boolean getsTree = operation.operands().stream().anyMatch(operand -> operand.type() instanceof Type.Tree);
            forget(Attached.class, fact -> getsTree || operation instanceof Expr.Apply || fact.child instanceof Global);
        } else if (Exprs.is(operation, Library.REPLACE)) {
            // What is replaced may be any tree that was attached, but hardly the one that takes its place.
            Expr child = operation.operands().get(1);
            forget(Attached.class, fact -> !fact.child.equals(TreeOperations.variable(child)));
            attach(child, null, null);
        } else if (!isLiteral && !TreeOperations.attaches(operation)) {
            forget(Attached.class, fact -> effect == Effect.EDITS_SHAPE);
        } else if (isLiteral) {
            TreeOperations.attachedBy(operation).forEach(child -> attach(child, null, null));
        } else {
            Object parent = TreeOperations.variable(TreeOperations.base(TreeOperations.first(operation)));
            boolean isStore = Exprs.is(operation, Intrinsic.SET_CHILD);
            Integer slot = isStore ? Exprs.intValue(operation.operands().get(1)) : null;
            Expr child = TreeOperations.attachedBy(operation).get(0);
            forget(
                    Attached.class,
                    fact -> isStore && fact.mayBeReplacedBy(TreeOperations.variable(child), parent, slot));
            attach(child, parent, slot);
        }
    }

    private void attach(Expr child, @Nullable Object parent, @Nullable Integer slot) {
        Object variable = TreeOperations.variable(child);
        if (variable == null
                || !(child.type() instanceof Type.Tree)
                || (variable instanceof Local local && local.isTemporary())) {
            return;
        }
        known(Attached.class, fact -> fact.child.equals(variable))
                .forEach(first -> report(() -> warn(child.span(), first.where)));
        forget(Attached.class, fact -> fact.child.equals(variable));
        add(new Attached(variable, parent, slot, child.span()));
    }

    @Override
    void afterStore(Expr variable, @Nullable Expr value) {
        Object changed = TreeOperations.variable(variable);
        forget(Attached.class, fact -> fact.child.equals(changed));
    }

    private void warn(Span again, Span first) {
        if (reported.add(again)) {
            boolean isRepeated = again.equals(first);
            Diagnostic found = Lints.copyOrDetach(
                    CheckCode.ATTACHED_TWICE,
                    report.file(),
                    again,
                    "is attached " + (isRepeated ? "in every round" : "twice") + ", but a node has only one parent");
            report.add(isRepeated ? found : found.withRelated(report.file(), first, "also attached here"));
        }
    }
}
