package dev.lorax.transpiler.front.lorax.lint;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a literal that takes a child out of a tree which is still wanted. A tree that is then edited or replaced is being
 * rearranged, and draws nothing.
 *
 * <pre>{@code
 * var a = e%0;
 * return "+"[a, "1"];
 * }</pre>
 */
final class TakenChildren extends FlowAnalysis<TakenChildren.Fact> {
    sealed interface Fact {}

    /** The variable holds the caller's tree, or a part of it. */
    private record Given(Local tree) implements Fact {}

    /** The slot is known only for a child of the owner itself. */
    private record Part(Local part, Local owner, @Nullable Integer slot) implements Fact {}

    private record Taken(Part what, Span where, boolean isCallers) implements Fact {}

    private final Reporter report;
    private final Set<Span> reported = new HashSet<>();

    /** The children that are taken from callers' trees on some path, and that no edit has been seen to replace. */
    private final Set<Taken> unmended = new LinkedHashSet<>();

    private TakenChildren(Reporter report) {
        this.report = report;
    }

    static void check(Routine routine, boolean ownsArguments, Reporter report) {
        TakenChildren analysis = new TakenChildren(report);
        analysis.analyse(
                routine,
                ownsArguments
                        ? List.of()
                        : routine.parameters().stream().<Fact>map(Given::new).toList());
        analysis.unmended.forEach(analysis::warn);
    }

    @Override
    void afterOperation(Expr operation) {
        List<Expr> operands = operation.operands();
        boolean isLiteral = Exprs.is(operation, Intrinsic.NODE);
        for (Expr child : TreeOperations.attachedBy(operation)) {
            if (child instanceof Expr.LocalRef read) {
                if (isLiteral && !read.local().isTemporary()) {
                    take(read);
                }
                cut(read.local());
            }
        }
        if (!isLiteral && Effect.of(operation) == Effect.EDITS_SHAPE) {
            edited(TreeOperations.base(operands.get(0)), operation);
        } else if (Exprs.is(operation, Intrinsic.CHILD)) {
            Integer slot = Exprs.intValue(operands.get(1));
            used(operands.get(0), part -> slot != null && slot.equals(part.slot));
        } else if (!(operation instanceof Expr.Binary)
                && !TreeOperations.isAny(
                        operation, Intrinsic.VALUE, Intrinsic.SET_VALUE, Library.PARENT, Library.SLOT)) {
            operands.forEach(operand -> used(operand, part -> true));
        }
    }

    private void take(Expr.LocalRef read) {
        for (Part part : known(Part.class, fact -> fact.part == read.local())) {
            Taken taken = new Taken(part, read.span(), isGiven(part.owner));
            add(taken);
            if (taken.isCallers) {
                report(() -> unmended.add(taken));
            }
        }
    }

    /** A variable's tree has left its parent, and what is below it has come along. */
    private void cut(Local tree) {
        Set<Local> moved = new HashSet<>(Set.of(tree));
        known(Part.class, fact -> fact.owner == tree).forEach(fact -> moved.add(fact.part));
        forget(Part.class, fact -> moved.contains(fact.part) && !moved.contains(fact.owner));
        forget(Given.class, fact -> moved.contains(fact.tree));
    }

    private void edited(Expr tree, Expr edit) {
        if (!(tree instanceof Expr.LocalRef read)) {
            return;
        }
        Local local = read.local();
        mended(local);
        known(Part.class, fact -> fact.part == local).forEach(fact -> mended(fact.owner));
        if (TreeOperations.isAny(edit, Intrinsic.DETACH, Library.TAKE_OUT)
                && TreeOperations.first(edit) instanceof Expr.LocalRef) {
            cut(local);
        } else {
            Integer slot = Exprs.is(edit, Intrinsic.SET_CHILD) && TreeOperations.first(edit) instanceof Expr.LocalRef
                    ? Exprs.intValue(edit.operands().get(1))
                    : null;
            known(
                            Part.class,
                            fact -> fact.owner == local
                                    && (slot == null || fact.slot == null || slot.equals(fact.slot)))
                    .forEach(fact -> cut(fact.part));
        }
    }

    private void mended(Local owner) {
        Set<Span> places = Stream.concat(known(Taken.class, fact -> true).stream(), unmended.stream())
                .filter(fact -> fact.what.owner == owner)
                .map(Taken::where)
                .collect(Collectors.toSet());
        forget(Taken.class, fact -> places.contains(fact.where));
        unmended.removeIf(fact -> places.contains(fact.where));
    }

    private void used(@Nullable Expr tree, Predicate<Part> misses) {
        if (tree instanceof Expr.LocalRef read) {
            known(Taken.class, fact -> fact.what.owner == read.local() && misses.test(fact.what))
                    .forEach(fact -> report(() -> warn(fact)));
        }
    }

    @Override
    void atReturn(Stmt.Return statement) {
        used(statement.value(), part -> true);
        known(Taken.class, Taken::isCallers).forEach(fact -> report(() -> warn(fact)));
    }

    @Override
    void afterNextItem(Expr variable, Expr source) {
        afterStore(variable, null);
        if (variable instanceof Expr.LocalRef target && Exprs.is(source, Library.CHILDREN)) {
            below(target.local(), TreeOperations.first(source), null).forEach(this::add);
        }
    }

    @Override
    void afterStore(Expr variable, @Nullable Expr value) {
        if (!(variable instanceof Expr.LocalRef target && target.type() instanceof Type.Tree)) {
            return;
        }
        Local local = target.local();
        List<Fact> facts = value == null ? List.of() : factsOf(local, TreeOperations.unchecked(value));
        if (value != null && !TreeOperations.isAny(TreeOperations.unchecked(value), Intrinsic.CHILD)) {
            mended(local);
        }
        forget(Taken.class, fact -> fact.what.owner == local);
        forget(Given.class, fact -> fact.tree == local);
        forget(Part.class, fact -> fact.part == local || fact.owner == local);
        facts.forEach(this::add);
    }

    private List<Fact> factsOf(Local local, Expr value) {
        List<Fact> facts = new ArrayList<>();
        if (value instanceof Expr.LocalRef read) {
            known(Part.class, fact -> fact.part == read.local() && fact.owner != local)
                    .forEach(fact -> facts.add(new Part(local, fact.owner, fact.slot)));
            if (isGiven(read.local())) {
                facts.add(new Given(local));
            }
        } else if (Exprs.is(value, Intrinsic.CHILD)) {
            return below(
                    local,
                    TreeOperations.first(value),
                    Exprs.intValue(value.operands().get(1)));
        } else if (Exprs.is(value, Intrinsic.ITEM) && Exprs.is(TreeOperations.first(value), Library.CHILDREN)) {
            return below(local, TreeOperations.first(TreeOperations.first(value)), null);
        }
        return facts;
    }

    private List<Fact> below(Local child, Expr parent, @Nullable Integer slot) {
        if (!(TreeOperations.base(parent) instanceof Expr.LocalRef owner)) {
            return List.of();
        }
        List<Fact> facts = factsOf(child, owner);
        facts.replaceAll(fact -> fact instanceof Part part ? new Part(child, part.owner, null) : fact);
        if (owner.local() != child) {
            facts.add(new Part(child, owner.local(), parent instanceof Expr.LocalRef ? slot : null));
        }
        return facts;
    }

    private boolean isGiven(Local tree) {
        return !known(Given.class, fact -> fact.tree == tree).isEmpty();
    }

    private void warn(Taken taken) {
        Local owner = taken.what.owner;
        if (reported.add(taken.where)) {
            report.add(Lints.copyOrDetach(
                    CheckCode.VARIABLE_TAKEN,
                    report.file(),
                    taken.where,
                    "is taken out of " + (owner.isTemporary() ? "its tree" : quote(owner.name())) + ", which "
                            + (taken.isCallers ? "belongs to the caller" : "is used afterwards")));
        }
    }
}
