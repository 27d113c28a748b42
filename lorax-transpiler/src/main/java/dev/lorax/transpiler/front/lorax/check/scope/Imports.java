package dev.lorax.transpiler.front.lorax.check.scope;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.syntax.Import;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the import lines of one file bring into scope. */
public final class Imports {
    private final Map<String, Owner> types = new HashMap<>();
    private final List<Owner> typesOnDemand = new ArrayList<>();
    private final Map<String, List<Owner>> members = new HashMap<>();
    private final List<Owner> membersOnDemand = new ArrayList<>();
    private final Map<String, Path> lines = new HashMap<>();

    Imports(List<Import> imports, Site site) {
        for (Import line : imports) {
            List<Name> names = line.path().names();
            if (line.isOnDemand()) {
                Owner owner = site.owners.imported(line.path(), !line.isStatic());
                typesOnDemand.add(owner);
                if (line.isStatic()) {
                    membersOnDemand.add(owner);
                }
            } else if (line.isStatic() && names.size() > 1) {
                addMember(site.owners.imported(new Path(names.subList(0, names.size() - 1)), false), line.path(), site);
            } else {
                addType(site.owners.imported(line.path(), false), line.path(), site);
            }
        }
    }

    private void addType(Owner owner, Path path, Site site) {
        Path first = lines.putIfAbsent(path.last().text(), path);
        if (first == null) {
            types.put(path.last().text(), owner);
        } else if (!first.text().equals(path.text())) {
            site.report.duplicate(path.last(), first.span());
        }
    }

    private void addMember(Owner owner, Path path, Site site) {
        Name name = path.last();
        Owner nested = site.owners.within(owner, name);
        site.symbols.offerMembers(name, owner);
        site.symbols.imported(name, owner);
        if (nested != null) {
            site.symbols.owner(name, nested);
            addType(nested, path, site);
        }
        if (site.owners.hasMember(owner, name.text())) {
            members.computeIfAbsent(name.text(), key -> new ArrayList<>()).add(owner);
        } else if (nested == null) {
            site.report.error(
                    CheckCode.UNKNOWN_MEMBER,
                    name.span(),
                    quote(path.names().get(path.names().size() - 2).text()) + " has no static " + quote(name.text()));
            types.putIfAbsent(name.text(), Owner.BROKEN);
        }
    }

    /** The file, class, record or enum that a line names, by its last part. */
    public Map<String, Owner> types() {
        return types;
    }

    /** The packages, files and classes that were imported with {@code .*}. */
    List<Owner> typesOnDemand() {
        return typesOnDemand;
    }

    /** The files, classes and enums that static imports take members from. */
    List<Owner> homes() {
        return Stream.concat(members.values().stream().flatMap(List::stream), membersOnDemand.stream())
                .distinct()
                .toList();
    }

    /** Where a static member may come from: the lines that name it, or else those that end in {@code .*}. */
    List<Owner> homesOf(String member) {
        return members.getOrDefault(member, membersOnDemand);
    }
}
