package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.front.groot.syntax.Form;
import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts a run into groups of functions that call each other, callees first, by Tarjan's algorithm. */
final class RecursiveGroups {
    private final Map<String, Node> byName = new LinkedHashMap<>();
    private final Deque<Node> stack = new ArrayDeque<>();
    private final List<List<Form.Define>> groups = new ArrayList<>();
    private int visited;

    private static final class Node {
        final Form.Define define;
        int index;
        int lowLink;
        boolean isGrouped;

        Node(Form.Define define) {
            this.define = define;
        }
    }

    private RecursiveGroups() {}

    /** Each group is in the order of the text. */
    static List<List<Form.Define>> of(Collection<Form.Define> run) {
        RecursiveGroups search = new RecursiveGroups();
        run.forEach(define -> search.byName.put(define.name().text(), new Node(define)));
        search.byName.values().forEach(search::visit);
        return search.groups;
    }

    private void visit(Node node) {
        if (node.index > 0) {
            return;
        }
        node.index = ++visited;
        node.lowLink = node.index;
        stack.push(node);
        Set<String> mentioned = new LinkedHashSet<>();
        addFreeNames(node.define.value(), new Scope<>(), mentioned);
        for (String name : mentioned) {
            Node callee = byName.get(name);
            if (callee != null && !callee.isGrouped) {
                visit(callee);
                node.lowLink = Math.min(node.lowLink, callee.lowLink);
            }
        }
        if (node.lowLink == node.index) {
            List<Form.Define> group = new ArrayList<>();
            while (!node.isGrouped) {
                stack.element().isGrouped = true;
                group.add(stack.pop().define);
            }
            group.sort(Comparator.comparingInt(define -> define.span().start()));
            groups.add(group);
        }
    }

    private static void addFreeNames(@Nullable Term term, Scope<Name> bound, Set<String> free) {
        if (term instanceof Term.Word word && bound.find(word.text()) == null) {
            free.add(word.text());
        } else if (term instanceof Term.Call call) {
            addFreeNames(call.function(), bound, free);
            call.arguments().forEach(argument -> addFreeNames(argument, bound, free));
        } else if (term instanceof Term.If choice) {
            addFreeNames(choice.condition(), bound, free);
            addFreeNames(choice.then(), bound, free);
            addFreeNames(choice.otherwise(), bound, free);
        } else if (term instanceof Term.Let let) {
            let.bindings().forEach(binding -> addFreeNames(binding.value(), bound, free));
            addFreeNames(let.bindings().stream().map(Term.Binding::name).toList(), let.body(), bound, free);
        } else if (term instanceof Term.Lambda lambda) {
            addFreeNames(lambda.parameters(), lambda.body(), bound, free);
        }
    }

    private static void addFreeNames(List<Name> binders, Term body, Scope<Name> bound, Set<String> free) {
        binders.forEach(name -> bound.bind(name, name));
        addFreeNames(body, bound, free);
        binders.forEach(bound::unbind);
    }
}
