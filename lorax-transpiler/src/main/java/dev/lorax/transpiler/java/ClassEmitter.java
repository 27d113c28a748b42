package dev.lorax.transpiler.java;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.java.comment.Comments;
import dev.lorax.transpiler.java.comment.Documentation;
import dev.lorax.transpiler.java.comment.Javadoc;
import dev.lorax.transpiler.java.print.JavaPrinter;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.Literals;
import dev.lorax.transpiler.java.syntax.LocalNames;
import dev.lorax.transpiler.java.syntax.Nodes;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints the class of one lowered unit, member by member, each with the comments that stood round it. */
public final class ClassEmitter {
    private final Unit unit;
    private final @Nullable String entry;
    private final Emission emission;
    private final Imports imports;
    private final Members members;
    private final JavaPrinter printer;
    private final String fileName;

    /** The methods that are printed last. */
    private final List<MethodDeclaration> helpers = new ArrayList<>();

    /** Where the comment above each declaration starts, for the functions that are made from one text. */
    private final Map<Integer, Integer> documentationStarts = new HashMap<>();

    private ClassEmitter(Unit unit, @Nullable String entry, Set<String> reservedNames) {
        this.unit = unit;
        this.entry = entry;
        Set<String> localNames = new HashSet<>();
        unit.functions().forEach(function -> localNames.addAll(LocalNames.authorsNames(function)));
        this.emission = new Emission(unit, localNames, reservedNames);
        this.imports = emission.imports;
        this.members = new Members(emission);
        this.printer = new JavaPrinter(emission.layout);
        this.fileName = Javadoc.code(unit.source().fileName());
    }

    /** The entry is the method at which the class is run: empty if it is only initialised, and null for a library. */
    public static String emit(Unit unit, @Nullable String entry) {
        ClassEmitter first = new ClassEmitter(unit, entry, Set.of());
        String text = first.print();
        // A class without a package has no longer name, so if an import has taken its name, start again.
        Set<String> hidden = first.imports.unnameable();
        return hidden.isEmpty() ? text : new ClassEmitter(unit, entry, hidden).print();
    }

    private String print() {
        int end = unit.source().partAt(0).file().text().length();
        int firstStart = unit.members().stream()
                .filter(member -> !isMadeUp(member))
                .mapToInt(member -> member.span().start())
                .filter(start -> start <= end)
                .findFirst()
                .orElse(end);
        Comments comments = emission.commentsAt(0);
        List<String> firstComments = comments.before(comments.documentationStart(firstStart));
        printer.open(classHead());
        printer.member(new ConstructorDeclaration(
                Nodes.modifiers(Modifier.Keyword.PRIVATE), unit.name().nestedName()));
        addMadeUpFields();
        addAll(unit.members().stream()
                .filter(member -> !isInitializer(member) && !isMadeUp(member))
                .toList());
        List<String> lastComments = comments.upTo(end);
        unit.functions().forEach(this::addSupport);
        helpers.forEach(helper -> printer.member(emission.layout.from(emission.generated(helper), 0)));

        Origin origin = new Origin(emission, entry);
        CompilationUnit file = new CompilationUnit().setImports(imports.declarations());
        emission.layout.above(file, firstComments);
        if (!unit.name().packageName().isEmpty()) {
            file.setPackageDeclaration(
                    new PackageDeclaration(new Name(unit.name().packageName())));
        }
        return printer.close(file, lastComments, origin::build);
    }

    private ClassOrInterfaceDeclaration classHead() {
        ClassOrInterfaceDeclaration type = new ClassOrInterfaceDeclaration(
                Nodes.modifiers(Modifier.Keyword.PUBLIC, Modifier.Keyword.FINAL),
                false,
                unit.name().nestedName());
        emission.layout.above(type, Javadoc.of("Generated from " + fileName + ". Edit that file, not this one."));
        Set<String> warnings = unit.javaWarnings();
        if (!warnings.isEmpty()) {
            Name name = new Name(imports.name(ClassName.lang("SuppressWarnings")));
            Expression value = warnings.size() == 1
                    ? Literals.shortString(warnings.iterator().next())
                    : Literals.strings(warnings);
            type.addAnnotation(new SingleMemberAnnotationExpr(name, value));
        }
        return type;
    }

    /** The statements of a script stand between its declarations, so its {@code main} follows them, with its comments. */
    private void addAll(List<Member> written) {
        for (int i = 0; i < written.size(); i++) {
            Member member = written.get(i);
            List<Member> later = written.subList(i + 1, written.size());
            if (member instanceof Member.Function function
                    && function.role() == Member.Role.MAIN
                    && later.stream().anyMatch(other -> isWithin(other, member))) {
                Comments comments = emission.commentsAt(member.span().start());
                int start = comments.documentationStart(member.span().start());
                later.forEach(this::addFromScript);
                unit.source().parts().stream()
                        .skip(1)
                        .forEach(part -> emission.commentsAt(part.offset()).resumeAt(part.offset()));
                comments.resumeAt(start);
                addDocumented(member);
                return;
            }
            addDocumented(member);
        }
    }

    /** What a script includes stands within it. */
    private boolean isWithin(Member member, Member script) {
        int start = member.span().start();
        return start > script.span().start()
                && (start < script.span().end() || unit.source().partAt(start).offset() > 0);
    }

    /** The comments at a variable are about the statement that gives it its value. */
    private void addFromScript(Member member) {
        int start = member.span().start();
        Comments comments = emission.commentsAt(start);
        comments.postponeBefore(
                member instanceof Member.Variable
                        ? unit.source().lineSpan(unit.source().line(start)).end()
                        : comments.documentationStart(start));
        addDocumented(member);
    }

    /** Such a member stands for no text, and so takes no comments. */
    private static boolean isMadeUp(Member member) {
        return member.isPrivate()
                && member.span().end() == 0
                && !(member instanceof Member.Function function
                        && (function.role() == Member.Role.MAIN || isInitializer(function)));
    }

    private void addMadeUpFields() {
        List<String> above = List.of("");
        for (Member member : unit.members()) {
            if (member instanceof Member.Variable variable && isMadeUp(variable)) {
                BodyDeclaration<?> field = members.field(variable);
                emission.layout.above(field, above);
                printWithParts(emission.layout.from(field, emission.line(variable.span())));
                above = List.of();
            }
        }
    }

    private static boolean isInitializer(Member member) {
        return member instanceof Member.Function function && function.role() == Member.Role.INITIALIZER;
    }

    /** Adds the code that has no place in the text: made-up functions, and what starts the class or the program. */
    private void addSupport(Member.Function function) {
        if (isInitializer(function)) {
            printer.member(members.staticBlock(function));
            printWithParts(
                    emission.ours(members.method(function), "Runs the initialisers of " + fileName + ", in order."));
        } else if (function.role() == Member.Role.MAIN) {
            printer.member(members.entryPoint(function));
        } else if (function.role() == Member.Role.ROW) {
            helpers.add(members.method(function));
        } else if (isMadeUp(function)) {
            printWithParts(
                    emission.ours(members.method(function), "Called by the methods above, before their own code."));
        }
    }

    private void addDocumented(Member member) {
        int start = member.span().start();
        Comments comments = emission.commentsAt(start);
        if (member instanceof Member.Function && documentationStarts.containsKey(start)) {
            comments.rewindTo(documentationStarts.get(start));
        }
        List<String> above = comments.before(documentationStarts.computeIfAbsent(start, comments::documentationStart));
        int line = emission.line(member.nameSpan());
        Documentation documentation = new Documentation(comments.documentation(start), !member.isPrivate(), imports);
        BodyDeclaration<?> built = members.build(member, documentation);
        above.addAll(documentation.lines("From " + place(member.nameSpan().start()) + "."));
        above.addAll(0, comments.inside(member.span()));
        String behind = comments.behind(member.span(), Integer.MAX_VALUE);
        if (behind != null) {
            emission.layout.behind(built, behind);
        }
        emission.layout.above(built, above);
        printWithParts(emission.layout.from(built, line));
    }

    private String place(int offset) {
        SourceFile.Part part = unit.source().partAt(offset);
        return Javadoc.code(part.file().fileName()) + ", line " + part.file().line(offset - part.offset());
    }

    /** The {@link Parts} of a member follow it, while the layout knows their lines. Other helpers come at the end. */
    private void printWithParts(BodyDeclaration<?> member) {
        List<BodyDeclaration<?>> whole = new ArrayList<>(List.of(member));
        for (MethodDeclaration helper : emission.helpers.take()) {
            if (emission.layout.hasLine(helper)) {
                whole.add(helper);
            } else {
                helpers.add(helper);
            }
        }
        printer.members(whole);
    }
}
