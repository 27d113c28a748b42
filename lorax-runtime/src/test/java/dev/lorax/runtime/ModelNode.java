package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** The language's rules for trees, written the plainest way. An edit that throws may leave its forest half changed. */
final class ModelNode {
    /** The edit is a fault. */
    static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    Object value;
    int degree;
    ModelNode parent;
    final TreeMap<Integer, ModelNode> children = new TreeMap<>();

    ModelNode(Object value, int degree) {
        this.value = value;
        this.degree = degree;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new Refused();
        }
    }

    int slotsUsed() {
        return children.isEmpty() ? 0 : children.lastKey() + 1;
    }

    int slot() {
        return parent == null
                ? -1
                : parent.children.keySet().stream()
                        .filter(slot -> parent.children.get(slot) == this)
                        .findFirst()
                        .orElseThrow();
    }

    List<ModelNode> preorder() {
        List<ModelNode> nodes = new ArrayList<>(List.of(this));
        children.values().forEach(child -> nodes.addAll(child.preorder()));
        return nodes;
    }

    void detach() {
        if (parent != null) {
            parent.children.remove(slot());
            parent = null;
        }
    }

    void widen(int wider) {
        require(wider == degree || (wider > degree && parent == null));
        preorder().forEach(node -> node.degree = wider);
    }

    void setChild(int slot, ModelNode child) {
        require(slot >= 0 && slot < degree);
        if (children.containsKey(slot)) {
            children.get(slot).detach();
        }
        if (child != null) {
            child.detach();
            require(!child.preorder().contains(this));
            child.widen(degree);
            children.put(slot, child);
            child.parent = this;
        }
    }

    void append(ModelNode child) {
        if (child != null) {
            child.detach();
        }
        setChild(slotsUsed(), child);
    }

    void insert(int slot, ModelNode child) {
        if (child != null) {
            child.detach();
        }
        renumber(old -> old >= slot ? old + 1 : old);
        require(slotsUsed() <= degree);
        setChild(slot, child);
    }

    void remove(int slot) {
        setChild(slot, null);
        renumber(old -> old > slot ? old - 1 : old);
    }

    void rotate(int distance) {
        int slotsUsed = slotsUsed();
        renumber(old -> Math.floorMod(old - distance, slotsUsed));
    }

    void prune() {
        List.copyOf(children.values()).forEach(ModelNode::detach);
    }

    void promote() {
        ModelNode former = parent;
        require(former != null);
        detach();
        if (former.parent != null) {
            former.parent.setChild(former.slot(), this);
        }
        append(former);
    }

    /** Makes this new node the literal {@code value[given...]}. */
    void adopt(List<ModelNode> given) {
        List<ModelNode> present = given.stream().filter(Objects::nonNull).toList();
        require(Set.copyOf(present).size() == present.size());
        degree = present.stream().mapToInt(child -> child.degree).reduce(given.size(), Math::max);
        for (int slot = 0; slot < given.size(); slot++) {
            setChild(slot, given.get(slot));
        }
    }

    private void renumber(IntUnaryOperator newSlot) {
        Map<Integer, ModelNode> old = new TreeMap<>(children);
        children.clear();
        old.forEach((slot, child) -> children.put(newSlot.applyAsInt(slot), child));
    }

    /** Gives the action that puts this node back as it is now. */
    Runnable restorer() {
        int oldDegree = degree;
        ModelNode oldParent = parent;
        Map<Integer, ModelNode> oldChildren = new TreeMap<>(children);
        return () -> {
            degree = oldDegree;
            parent = oldParent;
            children.clear();
            children.putAll(oldChildren);
        };
    }
}
