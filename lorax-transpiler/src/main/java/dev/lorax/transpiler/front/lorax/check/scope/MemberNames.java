package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The Java names of a file's members. Public members choose first, so that the names follow from the declarations that
 * a compiled library carries, and do not change with its private ones.
 */
final class MemberNames {
    private static final Set<String> OBJECT_METHODS =
            Set.of("clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");
    private static final Set<String> RECORD_METHODS = Set.of("loraxFields", "loraxName", "loraxCopy", "loraxNode");

    private record Wish(Name name, boolean isPrivate, Predicate<String> isForbidden) {}

    private final Map<Name, String> chosen = new HashMap<>();

    MemberNames(ClassName owner, List<Declaration> declarations) {
        List<Wish> methods = new ArrayList<>();
        List<Wish> fields = new ArrayList<>();
        List<Wish> classes = new ArrayList<>();
        Predicate<String> hidesClass = name -> JavaNames.hidesClass(name, owner.nestedName());
        for (Declaration declaration : declarations) {
            if (declaration instanceof Declaration.Function function) {
                int parameters = function.parameters().size();
                methods.add(new Wish(function.name(), function.isPrivate(), name -> isObjectMethod(name, parameters)));
            } else if (declaration instanceof Declaration.Variables group) {
                group.declarators().forEach(field -> fields.add(new Wish(field.name(), group.isPrivate(), hidesClass)));
            } else if (declaration instanceof Declaration.RecordType type) {
                classes.add(new Wish(
                        type.name(),
                        false,
                        hidesClass.or(JavaNames::isNoTypeName).or(JavaNames.ORIGIN::equals)));
                grant(type.fields().stream()
                        .map(field -> new Wish(
                                field.name(),
                                false,
                                hidesClass.or(OBJECT_METHODS::contains).or(RECORD_METHODS::contains)))
                        .toList());
            }
        }
        grant(methods);
        grant(fields);
        grant(classes);
    }

    private static boolean isObjectMethod(String name, int parameters) {
        return switch (name) {
            case "yield" -> true;
            case "equals" -> parameters == 1;
            case "wait" -> parameters <= 2;
            default -> parameters == 0 && OBJECT_METHODS.contains(name);
        };
    }

    private void grant(List<Wish> wishes) {
        Set<String> taken = new HashSet<>();
        for (boolean isPrivate : List.of(false, true)) {
            // Names that can stay as they are come before those that must change.
            for (boolean mayChange : List.of(false, true)) {
                for (Wish wish : wishes) {
                    if (wish.isPrivate == isPrivate && !chosen.containsKey(wish.name)) {
                        String free = JavaNames.free(wish.name.text(), wish.isForbidden.or(taken::contains));
                        if (mayChange || free.equals(wish.name.text())) {
                            taken.add(free);
                            chosen.put(wish.name, free);
                        }
                    }
                }
            }
        }
    }

    /** The Java name of a function, a variable, a record or a record's field, given the name in its declaration. */
    String of(Name declared) {
        return Objects.requireNonNull(chosen.get(declared));
    }
}
