package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.Suggestions;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What each name means at the point that has been reached. */
final class Scopes {
    sealed interface Meaning {}

    /** A local or a global, by a reference whose place is that of the declaration. */
    record Variable(Expr reference, boolean isFunctionName) implements Meaning {
        Expr at(Span span) {
            return reference instanceof Expr.LocalRef local
                    ? new Expr.LocalRef(local.local(), span)
                    : new Expr.GlobalRef(((Expr.GlobalRef) reference).global(), span);
        }
    }

    /** A function at file level. */
    record Method(FunctionSymbol symbol, List<Local> parameters) implements Meaning {}

    private record Binding(Name name, Meaning meaning) {}

    private final Reporter report;
    private final Set<String> skippedNames;
    private final Deque<Map<String, Binding>> blocks = new ArrayDeque<>();
    private final Set<String> upcoming = new HashSet<>();

    /** An unknown name draws no error if it stands in a statement that the parser has skipped. */
    Scopes(Reporter report, Set<String> skippedNames) {
        this.report = report;
        this.skippedNames = skippedNames;
        blocks.push(new HashMap<>());
    }

    <T> T inBlock(Supplier<T> check) {
        blocks.push(new HashMap<>());
        T checked = check.get();
        blocks.pop();
        return checked;
    }

    /** Notes a name whose declaration is yet to end, to explain why it is unknown. */
    void noteUpcoming(Name name) {
        upcoming.add(name.text());
    }

    void declare(Name name, Meaning meaning) {
        upcoming.remove(name.text());
        Binding first = blocks.element().put(name.text(), new Binding(name, meaning));
        if (first != null) {
            report.duplicate(name, first.name.span());
        } else if (name.text().length() > TextLimits.MAX_NAME_LENGTH) {
            report.add(TextLimits.nameTooLong(report.file(), name.span()));
        }
    }

    Local declare(Name name, Local local) {
        declare(name, new Variable(new Expr.LocalRef(local, name.span()), false));
        return local;
    }

    @Nullable
    Meaning find(String name) {
        return find(name, meaning -> true);
    }

    /** A variable hides a function only if it holds one. */
    @Nullable
    Meaning findCallable(String name) {
        return find(
                name,
                meaning -> !(meaning instanceof Variable variable)
                        || variable.reference.type() instanceof Type.Function
                        || variable.reference.type() == Type.Simple.ERROR);
    }

    private @Nullable Meaning find(String name, Predicate<Meaning> isWanted) {
        for (Map<String, Binding> block : blocks) {
            Binding binding = block.get(name);
            if (binding != null && isWanted.test(binding.meaning)) {
                return binding.meaning;
            }
        }
        return null;
    }

    Expr unknown(Name name) {
        if (skippedNames.contains(name.text())) {
            return Reporter.invalid(name.span());
        } else if (upcoming.contains(name.text())) {
            return report.fail(
                    CheckCode.UNKNOWN_NAME,
                    name.span(),
                    quote(name.text()) + " is not declared yet",
                    "a name is visible from the end of its declaration on");
        }
        List<String> known = new ArrayList<>(List.of("NULL", "true", "false"));
        known.addAll(Calls.BUILT_IN);
        blocks.forEach(block -> known.addAll(block.keySet()));
        Hint hint = name.text().equals("range")
                ? Hint.of("`range(a, b)` stands only in the head of a `for … in` loop")
                : Suggestions.didYouMean(name, known);
        return report.advise(CheckCode.UNKNOWN_NAME, name.span(), quote(name.text()) + " is not declared", hint);
    }
}
