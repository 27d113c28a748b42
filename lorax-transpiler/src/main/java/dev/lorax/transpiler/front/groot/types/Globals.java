package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.Suggestions;
import dev.lorax.transpiler.front.groot.syntax.Form;
import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.source.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The latest definition of each name at the top level, and behind those, the library. */
final class Globals {
    private final Map<String, Symbol> latest = new HashMap<>();
    private final List<Form> forms;

    Globals(List<Form> forms) {
        this.forms = forms;
    }

    void define(Symbol symbol) {
        latest.put(symbol.name().text(), symbol);
    }

    /** The local names are only for the hint, if the word means nothing. */
    Symbol find(Term.Word word, Set<String> localNames) {
        Symbol defined = latest.get(word.text());
        Op op = Op.named(word.text());
        if (defined != null) {
            return defined;
        } else if (op != null) {
            return op.symbol(new Name(word.text(), word.span()));
        }
        throw unknown(word, localNames);
    }

    private TypeError unknown(Term.Word word, Set<String> localNames) {
        String quoted = Reporter.quote(word.text());
        for (Form form : forms) {
            if (form instanceof Form.Definition later && later.name().text().equals(word.text())) {
                String hint = later.span().start() < word.span().start()
                        ? "a `val` does not see itself; a recursive function needs `define`"
                        : "a form sees the definitions above it, and a `define` also those of its unbroken run";
                return new TypeError(CheckCode.UNKNOWN_NAME, word.span(), quoted + " is not defined yet", hint)
                        .withRelated(later.name().span(), "it is defined here");
            }
        }
        List<String> candidates = Stream.of(localNames, latest.keySet(), Op.names())
                .flatMap(Set::stream)
                .toList();
        return new TypeError(CheckCode.UNKNOWN_NAME, word.span(), quoted + " is not defined", null)
                .with(Suggestions.didYouMean(new Name(word.text(), word.span()), candidates));
    }
}
