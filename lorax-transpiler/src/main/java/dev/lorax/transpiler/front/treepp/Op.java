package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.ir.Effect.EDITS_SHAPE;
import static dev.lorax.transpiler.ir.Effect.EDITS_VALUE;
import static dev.lorax.transpiler.ir.Effect.MAY_FAULT;
import static dev.lorax.transpiler.ir.Effect.NONE;
import static dev.lorax.transpiler.ir.Effect.WRITES;

import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.TableEntry;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;

/** The methods of the runtime that Tree++ calls. None has more than one type parameter. */
@SuppressWarnings("ImmutableEnumChecker") // neither an entry nor a signature ever changes
enum Op implements Operation {
    NODE("Nodes", "tree<T> node(T value)", NONE),
    NEW_CHILD("Nodes", "tree<T> newChild(tree<T> parent, T value)", EDITS_SHAPE),
    DATA("Nodes", "T data(tree<T> x)", MAY_FAULT),
    SET_DATA("Nodes", "T setData(tree<T> x, T value)", EDITS_VALUE),
    PARENT("Nodes", "tree<T> parent(tree<T> x)", MAY_FAULT),
    SET_PARENT("Nodes", "tree<T> setParent(tree<T> x, tree<T> parent)", EDITS_SHAPE),
    DETACH("Nodes", "void detach(tree<T> x)", EDITS_SHAPE),
    CHILDREN("Nodes", "list<tree<T>> children(tree<T> x)", MAY_FAULT),
    ROOT("Nodes", "tree<T> root(tree<T> x)", MAY_FAULT),
    DEPTH("Nodes", "int depth(tree<T> x)", MAY_FAULT),
    AT("Nodes", "tree<T> at(tree<T> x, int position)", MAY_FAULT),
    WITHIN("Nodes", "tree<T> within(tree<T> x, int position)", MAY_FAULT),
    REPLACE("Nodes", "tree<T> replace(tree<T> x, tree<T> y)", EDITS_SHAPE),
    REMOVE("Nodes", "void remove(tree<T> x)", EDITS_SHAPE),
    WHOLE_TREE("Nodes", "list<tree<T>> wholeTree(tree<T> x)", NONE),
    COPY_TREE("Nodes", "tree<T> copyTree(tree<T> x)", NONE),

    ADD_LAST("Shifts", "tree<T> addLast(tree<T> p, tree<T> v)", EDITS_SHAPE),
    ADD_FIRST("Shifts", "tree<T> addFirst(tree<T> p, tree<T> v)", EDITS_SHAPE),
    ADD_AFTER("Shifts", "tree<T> addAfter(tree<T> p, int k, tree<T> v)", EDITS_SHAPE),
    ADD_BEFORE("Shifts", "tree<T> addBefore(tree<T> p, int k, tree<T> v)", EDITS_SHAPE),
    REMOVE_LAST("Shifts", "tree<T> removeLast(tree<T> p)", EDITS_SHAPE),
    REMOVE_FIRST("Shifts", "tree<T> removeFirst(tree<T> p)", EDITS_SHAPE),
    REMOVE_FROM_LEFT("Shifts", "tree<T> removeFromLeft(tree<T> p, int k)", EDITS_SHAPE),
    REMOVE_FROM_RIGHT("Shifts", "tree<T> removeFromRight(tree<T> p, int k)", EDITS_SHAPE),
    SHIFT_LEFT("Shifts", "tree<T> shiftLeft(tree<T> p)", EDITS_SHAPE),
    SHIFT_RIGHT("Shifts", "tree<T> shiftRight(tree<T> p)", EDITS_SHAPE),
    SHIFT_LEFT_TO("Shifts", "tree<T> shiftLeft(tree<T> p, int k)", EDITS_SHAPE),
    SHIFT_RIGHT_TO("Shifts", "tree<T> shiftRight(tree<T> p, int k)", EDITS_SHAPE),
    PROMOTE_LAST("Shifts", "tree<T> promoteLast(tree<T> p)", EDITS_SHAPE),
    PROMOTE_FIRST("Shifts", "tree<T> promoteFirst(tree<T> p)", EDITS_SHAPE),
    PROMOTE_FROM_LEFT("Shifts", "tree<T> promoteFromLeft(tree<T> p, int k)", EDITS_SHAPE),
    PROMOTE_FROM_RIGHT("Shifts", "tree<T> promoteFromRight(tree<T> p, int k)", EDITS_SHAPE),

    TUPLE("Tuples", "list<T> tuple(T... items)", NONE),
    ITEM("Tuples", "T item(list<T> t, int i)", MAY_FAULT),
    WITH("Tuples", "list<T> with(list<T> t, int i, T item)", MAY_FAULT),
    CONCAT("Tuples", "list<T> concat(list<T> a, list<T> b)", MAY_FAULT),
    ITEMS("Tuples", "list<T> items(list<T> t)", MAY_FAULT),
    LENGTH("Tuples", "int len(list<T> t)", MAY_FAULT),
    STRING_LENGTH("Tuples", "int len(String s)", MAY_FAULT),
    COUNT("Tuples", "int count(list<T> t, T item)", MAY_FAULT),
    INDEX("Tuples", "int index(list<T> t, T item)", MAY_FAULT),
    SORT("Tuples", "list<T> sort(list<T> t)", MAY_FAULT),

    PRINT("Basics", "void print(any x)", WRITES),
    COMPARE("Basics", "double compare(any a, any b)", MAY_FAULT),
    REMAINDER("Basics", "int remainder(int a, int b)", MAY_FAULT),
    CALLABLE("Basics", "T callable(T function)", MAY_FAULT);

    private final TableEntry entry;
    private final Signature signature;

    Op(String owner, String head, Effect effect) {
        this.entry = TableEntry.in("treepp." + owner, head, effect);
        this.signature = entry.signature();
    }

    @Override
    public TableEntry entry() {
        return entry;
    }

    @Override
    public boolean hasPrimitiveOverloads() {
        return this == NODE || this == DATA || this == SET_DATA;
    }

    @Override
    public boolean isLiteral() {
        return this == NODE || this == TUPLE;
    }

    /** The last parameter may repeat. */
    Type parameter(int index) {
        return signature.parameters().get(Math.min(index, signature.parameters().size() - 1));
    }

    Type result() {
        return signature.result();
    }
}
