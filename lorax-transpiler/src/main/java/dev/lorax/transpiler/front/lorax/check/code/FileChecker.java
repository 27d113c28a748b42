package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.ClassClashes;
import dev.lorax.transpiler.front.UniqueNames;
import dev.lorax.transpiler.front.lorax.check.scope.DeclarationText;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredEnum;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredRecord;
import dev.lorax.transpiler.front.lorax.check.scope.FileScope;
import dev.lorax.transpiler.front.lorax.check.scope.Owner;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Defaults;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.lint.Lints;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks all the declarations of one file. */
public final class FileChecker {

    private final FileScope file;
    private final Site site;
    private final Typing typing;

    public FileChecker(FileScope file) {

        this.file = file;
        this.site = file.newSite();
        this.typing = site.typing;
    }

    /** Checks the package and the imports. */
    public void checkHeading() {
        checkPackage();
        file.imports();
    }

    public Unit check() {
        checkHeading();
        List<Member> members = new ArrayList<>();
        file.globals().forEach(global -> members.addAll(global.check()));
        file.functions().forEach(function -> members.add(new FunctionChecker(function).check()));
        Set<Type> exposed = exposedRecords();
        for (DeclaredRecord declared : file.records()) {
            checkRecord(declared);
            members.add(new Member.RecordClass(
                    declared.type(),
                    !exposed.contains(declared.type()),
                    declared.syntax.name().span(),
                    declared.syntax.span()));
        }
        for (DeclaredEnum declared : file.enums()) {
            checkEnum(declared);
            members.add(new Member.EnumClass(
                    declared.type(),
                    declared.syntax.cases().stream().map(Declaration::span).toList(),
                    !exposed.contains(declared.type()),
                    declared.syntax.name().span(),
                    declared.syntax.span()));
        }
        members.sort(Comparator.comparingInt(member -> member.span().start()));
        Lints.check(members, file.dialect(), site.report);
        return file.unit(members, file.syntax().comments(), DeclarationText.of(file));
    }

    private void checkPackage() {
        Path written = file.syntax().packageLine();
        if (written != null && !JavaNames.packageName(written.text()).equals(file.packageName())) {
            boolean isAtRoot = file.packageName().isEmpty();
            site.report.error(
                    CheckCode.WRONG_PACKAGE,
                    written.span(),
                    "the package is " + quote(written.text()) + ", but the file's folder gives "
                            + (isAtRoot ? "none" : quote(file.packageName())),
                    "move the file to " + quote(written.text().replace('.', '/')) + ", or remove this line");
        } else {
            ClassClashes.checkOpen(file.packageName(), written == null ? new Span(0, 0) : written.span(), site.report);
        }
    }

    private void checkEnum(DeclaredEnum declared) {
        Name name = declared.syntax.name();
        typing.dialect.checkName(name);
        site.symbols.owner(name, new Owner.OfEnum(declared));
        declared.cases.forEach(this::checkRecord);
        for (DeclaredRecord each : declared.casesThatHideAClass()) {
            site.report.error(
                    CheckCode.CLASS_CLASH,
                    each.syntax.name().span(),
                    "in Java this case would hide the class " + quote(each.type()) + ", which a field of "
                            + quote(name.text()) + " needs",
                    "rename the case, or put that class in a package");
        }
        if (!Defaults.hasFiniteValue(declared.type(), new HashSet<>())) {
            site.report.error(
                    CheckCode.RECORD_HOLDS_ITSELF,
                    name.span(),
                    "every case of " + quote(name.text()) + " holds another, so its values would never end",
                    "add a case without one, such as `None`");
        }
    }

    private void checkRecord(DeclaredRecord declared) {
        Name name = declared.syntax.name();
        typing.dialect.checkName(name);
        typing.dialect.checkClassName(
                declared.owner == null ? name : new Name(declared.owner.type() + "$" + name.text(), name.span()));
        site.symbols.owner(name, new Owner.OfRecord(declared));
        UniqueNames fields = new UniqueNames(site.report);
        for (int i = 0; i < declared.syntax.fields().size(); i++) {
            Name field = declared.syntax.fields().get(i).name();
            site.symbols.field(field, declared.type(), i);
            typing.dialect.checkName(field);
            fields.add(field);
        }
        if (holds(declared.type(), declared.type(), new HashSet<>())) {
            site.report.error(
                    CheckCode.RECORD_HOLDS_ITSELF,
                    name.span(),
                    quote(name.text()) + " holds itself, so its values would never end",
                    "hold it in a tree or a list, as in " + quote("list<" + name.text() + ">"));
        }
    }

    private static boolean holds(Type outer, Type wanted, Set<Type> seen) {
        return seen.add(outer)
                && RecordType.fieldTypes(outer).stream()
                        .anyMatch(field -> field.equals(wanted) || holds(field, wanted, seen));
    }

    /** A private record or enum that a public declaration mentions must still be public in Java. */
    private Set<Type> exposedRecords() {
        Deque<Type> pending = new ArrayDeque<>(file.publicTypes().toList());
        file.records().stream()
                .filter(declared -> !declared.syntax.isPrivate())
                .forEach(declared -> pending.add(declared.type()));
        file.enums().stream()
                .filter(declared -> !declared.syntax.isPrivate())
                .forEach(declared -> pending.add(declared.type()));
        Set<Type> exposed = new HashSet<>();
        while (!pending.isEmpty()) {
            Type type = pending.pop();
            if (exposed.add(type)) {
                pending.addAll(RecordType.heldTypes(type));
                pending.addAll(
                        type instanceof RecordType each && each.owner() != null ? List.of(each.owner()) : type.parts());
            }
        }
        return exposed;
    }
}
