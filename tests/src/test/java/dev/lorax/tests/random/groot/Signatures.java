package dev.lorax.tests.random.groot;

import dev.lorax.tests.random.groot.Type.Built;
import dev.lorax.tests.random.groot.Type.Kind;
import dev.lorax.tests.random.groot.Type.Scheme;
import dev.lorax.tests.random.groot.Type.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The types of the operators and the library. */
final class Signatures {
    /** A letter is a type, a capital is a tree of that, and brackets hold a function's parameters and result. */
    private static final String TABLE = """
            (iii) + - * / mod
            (ii) ~ printi
            (tt) ! not
            (kkt) == != < <= > >=
            (iit) =i !=i
            (ttt) && ||
            (eEEE) tree
            (Ee) elm car
            (EE) sib cld cdr pre-flatten post-flatten level-flatten pre-fold-flatten post-fold-flatten level-fold-flatten
            E leaf nil
            (Et) leaf? null?
            (eEE) cons
            (EEE) append revapp graft
            ((ef)EF) map
            ((et)EE) filter
            ((eaa)aEa) pre-fold post-fold level-fold
            ((eaaa)aEa) fold
            (Ei) node-count height height-no-fold
            ((abc)(a(bc))) curry
            ((abc)(b(ac))) flurry
            ((a(bc))(abc)) uncurry
            ((abc)(bac)) flip
            ((bc)(ab)(ac)) o
            (kkk) max min
            (ai) print write
            (ti) printb
            (hi) printc
            """;

    static final Scope<Scheme> LIBRARY = library();

    private Signatures() {}

    private static Scope<Scheme> library() {
        Map<String, Scheme> schemes = new LinkedHashMap<>();
        for (String line : TABLE.lines().toList()) {
            List<String> words = List.of(line.split(" "));
            Iterator<Integer> letters = words.get(0).chars().iterator();
            Type type = read(letters.next(), letters, new HashMap<>());
            Scheme scheme = new Scheme(type.variables().distinct().toList(), type);
            words.stream().skip(1).forEach(name -> schemes.put(name, scheme));
        }
        return new Scope<>(schemes);
    }

    private static Type read(int letter, Iterator<Integer> rest, Map<Integer, Variable> variables) {
        return switch (letter) {
            case 'i' -> Built.INT;
            case 't' -> Built.BOOL;
            case 'h' -> Built.CHAR;
            case 'E', 'F' -> Type.tree(read(Character.toLowerCase(letter), rest, variables));
            case '(' -> {
                List<Type> parts = new ArrayList<>();
                for (int next = rest.next(); next != ')'; next = rest.next()) {
                    parts.add(read(next, rest, variables));
                }
                yield new Built("->", parts);
            }
            default -> {
                Kind kind = letter == 'k' ? Kind.ORDERED : letter >= 'e' ? Kind.ELEMENT : Kind.ANY;
                yield variables.computeIfAbsent(letter, unused -> new Variable(kind));
            }
        };
    }
}
