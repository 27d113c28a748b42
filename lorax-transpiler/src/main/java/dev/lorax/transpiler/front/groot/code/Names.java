package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.MemberNames;
import dev.lorax.transpiler.front.groot.syntax.Form;
import dev.lorax.transpiler.front.groot.types.Mono;
import dev.lorax.transpiler.front.groot.types.Symbol;
import dev.lorax.transpiler.front.groot.types.Typing;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The Java names of a file's methods. Java callers rely on the public ones, so the rules never change. */
final class Names {
    private static final Pattern GAP = Pattern.compile("\\W+(\\w?)");

    private final Set<String> taken = new HashSet<>(Set.of("main"));
    private final Map<Name, String> chosen = new HashMap<>();
    private final Map<String, Name> last = new HashMap<>();

    Names(List<Form.Definition> definitions, Typing typing) {
        definitions.forEach(definition -> last.put(definition.name().text(), definition.name()));
        List<Symbol> symbols = definitions.stream()
                .map(definition -> typing.symbol(definition.name()))
                .toList();
        for (boolean mayChange : List.of(false, true)) {
            for (Symbol symbol : symbols) {
                String written = symbol.name().text();
                if (isPublic(symbol.name()) && !chosen.containsKey(symbol.name())) {
                    String free = free(javaName(written), parameterCount(symbol));
                    if (mayChange || free.equals(written)) {
                        grant(symbol, free);
                    }
                }
            }
        }
        Map<String, Integer> numbers = new HashMap<>();
        for (Symbol symbol : symbols) {
            String written = symbol.name().text();
            if (!isPublic(symbol.name())) {
                grant(symbol, free(javaName(written) + numbers.merge(written, 1, Integer::sum), 0));
            }
        }
    }

    /** {@code tree->list} gives {@code treeToList}, and {@code null?} gives {@code isNull}. */
    static String javaName(String written) {
        boolean needsVerb = written.endsWith("?") && !written.startsWith("is-") && !written.startsWith("has-");
        return GAP.matcher((needsVerb ? "is-" : "") + written.replace("->", "-to-"))
                .replaceAll(gap -> gap.group(1).toUpperCase(Locale.ROOT));
    }

    private static int parameterCount(Symbol symbol) {
        return symbol.isMethod()
                ? ((Mono.Known) symbol.type().resolved()).parameters().size()
                : 0;
    }

    private String free(String wish, int parameters) {
        return JavaNames.free(wish, name -> taken.contains(name) || MemberNames.isObjectMethod(name, parameters));
    }

    private void grant(Symbol symbol, String name) {
        taken.add(name);
        chosen.put(symbol.name(), name);
    }

    boolean isPublic(Name name) {
        return name.equals(last.get(name.text()));
    }

    String of(Name name) {
        return Objects.requireNonNull(chosen.get(name));
    }

    /** A name for a private member that no definition stands for. */
    String fresh(String wish) {
        String name = JavaNames.free(
                wish,
                candidate -> MemberNames.isObjectMethod(candidate, 0) || MemberNames.isObjectMethod(candidate, 1));
        for (int number = 2; !taken.add(name); number++) {
            name = wish + number;
        }
        return name;
    }
}
