package dev.lorax.transpiler.front.lorax.lint;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a child that has no room, because its parent was made with too small a degree. A tree is followed until it gets
 * anywhere that could widen it, or until the program asks about its shape.
 */
final class SmallDegrees extends FlowAnalysis<SmallDegrees.Fact> {
    sealed interface Fact {
        Place place();
    }

    /** A variable, or with a key, one of its items. The key is a constant, a variable, or {@link #ANY_KEY}. */
    record Place(Object variable, @Nullable Object key) {
        boolean mayBe(Place other) {
            return variable.equals(other.variable)
                    && (key == null
                            || other.key == null
                            || key.equals(other.key)
                            || !isConstant(key)
                            || !isConstant(other.key));
        }

        private static boolean isConstant(Object key) {
            return !(key instanceof Local || key instanceof Global || key.equals(ANY_KEY));
        }
    }

    /** Where a tree was made, and with what degree. */
    record Origin(int degree, boolean isWritten, Span where) {
        boolean isUnaryByDefault() {
            return degree == 1 && !isWritten;
        }
    }

    record Made(Place place, Origin origin) implements Fact {}

    /** The child is the place that it was read from, through which it may be moved away again. */
    private record Filled(Place place, int slot, @Nullable Place child) implements Fact {}

    /** A list or dict that has been given nothing but nodes whose degree is 1 by default. */
    private record OnlyLone(Place place) implements Fact {}

    private static final Object ANY_KEY = new Object();

    private final Reporter report;
    private final boolean isStandard;
    private final LoneNodeCalls calls;
    private final Set<Span> reported = new HashSet<>();

    /** The variables that loops step through, so that each round has another key. */
    private final Set<Object> counters = new HashSet<>();

    private final Map<Object, Origin> loneItems = new HashMap<>();

    SmallDegrees(Reporter report, boolean isStandard, LoneNodeCalls calls) {
        this.report = report;
        this.isStandard = isStandard;
        this.calls = calls;
    }

    @Override
    void afterOperation(Expr operation) {
        List<Expr> operands = operation.operands();
        if (TreeOperations.attaches(operation)) {
            attach(operation);
        } else if (TreeOperations.isAny(operation, Intrinsic.PUT, Intrinsic.SET_ITEM)) {
            put(operands.get(0), key(operands.get(1)), operands.get(2));
        } else if (Exprs.is(operation, Library.LIST_APPEND)) {
            put(operands.get(0), null, operands.get(1));
        } else if (Exprs.is(operation, Intrinsic.CHILD)) {
            Place parent = place(operands.get(0));
            forget(Filled.class, fact -> parent != null && fact.place.mayBe(parent));
        } else if (operation instanceof Expr.Lambda lambda) {
            Walk.each(lambda.body(), this::escape);
        } else if (!keepsShape(operation)) {
            for (int i = 0; operation instanceof Expr.Call call && i < operands.size(); i++) {
                noteArgument(call.function(), i, operands.get(i));
            }
            operands.forEach(this::escape);
            if (TreeOperations.isAny(operation, Intrinsic.DETACH, Library.TAKE_OUT, Library.PROMOTE)) {
                forget(Filled.class, fact -> true);
            } else if (operation instanceof Expr.Apply) {
                forget(Fact.class, fact -> true);
            } else if (Effect.of(operation) == Effect.CALLS) {
                forget(Fact.class, fact -> fact.place().variable instanceof Global);
            }
        }
    }

    private static boolean keepsShape(Expr operation) {
        return operation instanceof Expr.Binary
                || TreeOperations.isAny(
                        operation,
                        Intrinsic.VALUE,
                        Intrinsic.SET_VALUE,
                        Intrinsic.ITEM,
                        Intrinsic.LOOK_UP,
                        Library.PRINT,
                        Library.PRINTLN,
                        Library.DRAW,
                        Library.COPY,
                        Library.DICT_CONTAINS,
                        Library.DICT_SIZE,
                        Library.LIST_SIZE,
                        Library.KEYS);
    }

    private void noteArgument(FunctionSymbol function, int index, Expr argument) {
        Origin origin = origin(argument);
        if (origin != null && origin.isUnaryByDefault()) {
            report(() -> calls.note(function, index, origin));
        }
    }

    private void attach(Expr edit) {
        Place parent = place(TreeOperations.first(edit));
        Expr attached = TreeOperations.attachedBy(edit).get(0);
        Place child = place(attached);
        Origin origin = parent == null ? null : originAt(parent);
        if (parent == null || origin == null) {
            escape(attached);
            return;
        }
        boolean isStore = TreeOperations.isAny(edit, Intrinsic.SET_CHILD, Intrinsic.CLASSIC_SET_CHILD);
        int next = known(
                        Filled.class, fact -> fact.place.equals(parent) && (child == null || !child.equals(fact.child)))
                .stream()
                .mapToInt(fact -> fact.slot + 1)
                .max()
                .orElse(0);
        Integer index =
                edit.operands().size() == 3 ? Exprs.intValue(edit.operands().get(1)) : null;
        int slot = Math.max(index == null ? 0 : index, isStore ? 0 : next);
        if (slot >= origin.degree && (isStore || isStandard)) {
            report(() -> warn(
                    edit,
                    origin,
                    isStore ? "so it has no slot " + slot : "so it has no room for this child",
                    isStore ? slot + 1 : Degree.OPEN));
        } else if (!isStore && isStandard && mayRecur(parent, TreeOperations.first(edit))) {
            report(() -> warn(edit, origin, "so a second child will not fit", Degree.OPEN));
        }
        if (origin.degree > 1) {
            escape(attached);
        }
        forget(Filled.class, fact -> child != null && child.equals(fact.child));
        if (Exprs.isNullConstant(attached) || (isStore && index == null)) {
            forget(Filled.class, fact -> fact.place.mayBe(parent));
        } else if (!ANY_KEY.equals(parent.key)) {
            add(new Filled(parent, slot, child));
        }
    }

    /** Whether a loop may well come to an item again, because its key comes from data and not from counting. */
    private boolean mayRecur(Place item, Expr read) {
        return isInLoop()
                && item.key != null
                && holdsOnlyLone(item)
                && isLookedUp(read.operands().get(1));
    }

    private boolean isLookedUp(Expr key) {
        if (key instanceof Expr.Binary sum
                && (sum.operator() == BinaryOperator.ADD || sum.operator() == BinaryOperator.SUBTRACT)) {
            return isLookedUp(sum.left());
        }
        return !counters.contains(TreeOperations.variable(key))
                && !Exprs.is(key, Library.LIST_SIZE)
                && !(key instanceof Expr.Step)
                && !(key instanceof Expr.Constant);
    }

    private void put(Expr collection, @Nullable Object key, Expr value) {
        Origin origin = origin(value);
        escape(value);
        Object variable = TreeOperations.variable(collection);
        if (variable == null || !(value.type() instanceof Type.Tree)) {
            return;
        }
        Place place = new Place(variable, key);
        boolean isUnary = origin != null && origin.isUnaryByDefault();
        forget(Fact.class, fact -> fact.place().mayBe(place) && (fact instanceof OnlyLone ? !isUnary : key != null));
        if (origin != null && isUnary) {
            loneItems.putIfAbsent(variable, origin);
        }
        if (key != null && !key.equals(ANY_KEY)) {
            made(place, value);
        }
    }

    @Override
    void afterStore(Expr variable, @Nullable Expr value) {
        Object changed = TreeOperations.variable(variable);
        if (value != null) {
            escape(value);
        }
        if (changed == null) {
            return;
        } else if (value == null || Walk.any(value, part -> changed.equals(TreeOperations.variable(part)))) {
            counters.add(changed);
        }
        forget(Fact.class, fact -> fact.place().variable.equals(changed) || changed.equals(fact.place().key));
        if (value != null
                && TreeOperations.isAny(value, Intrinsic.LIST, Intrinsic.DICT)
                && value.type().contains(Type.Tree.class::isInstance)) {
            add(new OnlyLone(new Place(changed, null)));
            for (Expr item : value.operands()) {
                put(
                        variable,
                        null,
                        Exprs.is(item, Intrinsic.ENTRY) ? item.operands().get(1) : item);
            }
        } else if (value != null) {
            made(new Place(changed, null), value);
        }
    }

    /** Only a new tree is followed, since one that has two names could be widened through the other. */
    private void made(Place place, Expr value) {
        Origin origin = place(value) == null ? origin(value) : null;
        if (origin != null && (isStandard || (place.key == null && place.variable instanceof Local))) {
            add(new Made(place, origin));
            List<Expr> children = TreeOperations.attachedBy(origin.isWritten ? TreeOperations.first(value) : value);
            for (int slot = children.size() - 1; slot >= 0; slot--) {
                if (TreeOperations.isAny(children.get(slot), Intrinsic.NODE, Intrinsic.WIDEN)) {
                    add(new Filled(place, slot, null));
                    return;
                }
            }
        }
    }

    /** A path on which a slot is found occupied is not that of a node which lacks the slot. */
    @Override
    void assume(Expr condition, boolean outcome) {
        if (condition instanceof Expr.Binary test
                && test.operator() == (outcome ? BinaryOperator.NOT_EQUAL : BinaryOperator.EQUAL)) {
            test.operands().stream()
                    .filter(operand -> Exprs.is(operand, Intrinsic.CHILD))
                    .map(TreeOperations::base)
                    .forEach(this::escape);
        }
    }

    private void escape(Expr tree) {
        Place place = tree.type().contains(Type.Tree.class::isInstance) ? place(tree) : null;
        if (place != null) {
            forget(
                    Fact.class,
                    fact -> fact.place().mayBe(place)
                            || (fact instanceof Filled filled && filled.child != null && filled.child.mayBe(place)));
        }
    }

    private @Nullable Origin originAt(Place place) {
        List<Made> made = known(Made.class, fact -> fact.place.equals(place));
        if (!made.isEmpty()) {
            return made.get(0).origin;
        }
        return isStandard && holdsOnlyLone(place) ? loneItems.get(place.variable) : null;
    }

    private boolean holdsOnlyLone(Place item) {
        return !known(OnlyLone.class, fact -> fact.place.mayBe(item)).isEmpty();
    }

    private @Nullable Origin origin(Expr tree) {
        Place place = place(tree);
        if (place != null) {
            return originAt(place);
        } else if (tree instanceof Expr.Call call) {
            return calls.resultOf(call.function());
        } else if (!TreeOperations.isAny(tree, Intrinsic.NODE, Intrinsic.WIDEN) || !Degree.isSelfContained(tree)) {
            return null;
        }
        int degree = Degree.leastFor(tree);
        boolean isWritten = Exprs.is(tree, Intrinsic.WIDEN);
        return degree == Degree.OPEN ? null : new Origin(degree, isWritten, tree.span());
    }

    private static @Nullable Place place(Expr read) {
        boolean isItem = TreeOperations.isAny(read, Intrinsic.ITEM, Intrinsic.LOOK_UP);
        Object variable = TreeOperations.variable(isItem ? TreeOperations.first(read) : read);
        return variable == null
                ? null
                : new Place(variable, isItem ? key(read.operands().get(1)) : null);
    }

    private static Object key(Expr key) {
        Expr plain = Exprs.is(key, Intrinsic.TEXT_OF) ? TreeOperations.first(key) : key;
        return Objects.requireNonNullElse(
                plain instanceof Expr.Constant constant ? constant.value() : TreeOperations.variable(plain), ANY_KEY);
    }

    private void warn(Expr edit, Origin origin, String consequence, int enough) {
        if (reported.add(origin.where)) {
            String wider = Degree.text(enough > Degree.MAX ? Degree.OPEN : enough);
            report.add(Diagnostic.of(
                            CheckCode.SLOT_PAST_DEGREE,
                            report.file(),
                            edit.span(),
                            "this tree has degree " + origin.degree + ", " + consequence)
                    .withRelated(
                            report.file(),
                            origin.where,
                            origin.isWritten ? "it is made here" : "it is made here, with the least degree that fits")
                    .withHint("give it a larger degree there, as in `v[](" + wider
                            + ")`; `node(v)` takes any number of children"));
        }
    }
}
