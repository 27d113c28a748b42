package dev.lorax.transpiler.java;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.VoidType;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.print.JavaPrinter;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds and prints the class of one lowered unit. */
public final class ClassEmitter {
    private static final int WIDTH_OF_METADATA = 96;

    private final Unit unit;
    private final @Nullable String entry;
    private final IdentityHashMap<Member, Set<String>> localNames = new IdentityHashMap<>();
    private final List<MethodDeclaration> helpers = new ArrayList<>();
    private final Map<Integer, Integer> documentationStarts = new HashMap<>();
    private final Set<Global> initializedLater = new HashSet<>();
    private final Emission emission;
    private final Imports imports;
    private final Records records;
    private final JavaPrinter printer;
    private final String fileName;
    private final ClassOrInterfaceDeclaration type;

    private ClassEmitter(Unit unit, @Nullable String entry, Set<String> reservedNames) {
        this.unit = unit;
        this.entry = entry;
        unit.functions().forEach(function -> localNames.put(function, LocalNames.authorsNames(function)));
        unit.functions().stream()
                .filter(ClassEmitter::isInitializer)
                .forEach(function -> Walk.each(function.body(), step -> {
                    if (step instanceof Expr.Assign assign && assign.target() instanceof Expr.GlobalRef target) {
                        initializedLater.add(target.global());
                    }
                }));
        this.emission = new Emission(
                unit, localNames.values().stream().flatMap(Set::stream).collect(Collectors.toSet()), reservedNames);
        this.imports = emission.imports;
        this.records = new Records(emission);
        this.printer = new JavaPrinter(emission.layout);
        this.fileName = CommentText.code(unit.source().fileName());
        this.type = new ClassOrInterfaceDeclaration(
                Nodes.modifiers(Modifier.Keyword.PUBLIC, Modifier.Keyword.FINAL),
                false,
                unit.name().nestedName());
    }

    /** The entry is the method at which the class is run: empty if it is only initialised, and null for a library. */
    public static String emit(Unit unit, @Nullable String entry) {
        ClassEmitter first = new ClassEmitter(unit, entry, Set.of());
        String text = first.print();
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
        emission.layout.above(
                type, CommentText.javadoc(List.of(), "Generated from " + fileName + ". Edit that file, not this one."));
        suppressWarnings();
        printer.open(type);
        printer.member(new ConstructorDeclaration(
                Nodes.modifiers(Modifier.Keyword.PRIVATE), unit.name().nestedName()));
        addMadeUpFields();
        addAll(unit.members().stream()
                .filter(member -> !isInitializer(member) && !isMadeUp(member))
                .toList());
        List<String> lastComments = comments.upTo(end);
        for (Member.Function function : unit.functions()) {
            if (function.role() == Member.Role.INITIALIZER) {
                addInitializer(function);
            } else if (function.role() == Member.Role.MAIN) {
                addEntryPoint(function);
            } else if (function.role() == Member.Role.ROW) {
                helpers.add(method(function));
            } else if (isMadeUp(function)) {
                printWithParts(emission.ours(method(function), "Called by the methods above, before their own code."));
            }
        }
        helpers.forEach(helper -> printer.member(emission.layout.from(Plumbing.mark(helper, imports), 0)));
        String annotation = imports.name(ClassName.runtime("LoraxSource"));
        CompilationUnit file = new CompilationUnit().setImports(imports.declarations());
        emission.layout.above(file, firstComments);
        if (!unit.name().packageName().isEmpty()) {
            file.setPackageDeclaration(
                    new PackageDeclaration(new Name(unit.name().packageName())));
        }
        return printer.close(file, lastComments, runs -> origin(annotation, runs));
    }

    /** The statements of a script stand between its declarations, so its {@code main} follows them, with its comments. */
    private void addAll(List<Member> members) {
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            List<Member> later = members.subList(i + 1, members.size());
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
                BodyDeclaration<?> field = field(variable);
                emission.layout.above(field, above);
                printWithParts(emission.layout.from(field, emission.line(variable.span())));
                above = List.of();
            }
        }
    }

    private static boolean isInitializer(Member member) {
        return member instanceof Member.Function function && function.role() == Member.Role.INITIALIZER;
    }

    private void suppressWarnings() {
        if (!unit.javaWarnings().isEmpty()) {
            Name name = new Name(imports.name(ClassName.lang("SuppressWarnings")));
            Expression warnings = unit.javaWarnings().size() == 1
                    ? Literals.shortString(unit.javaWarnings().iterator().next())
                    : strings(unit.javaWarnings());
            type.addAnnotation(new SingleMemberAnnotationExpr(name, warnings));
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
        BodyDeclaration<?> built;
        if (member instanceof Member.Function function) {
            MethodDeclaration method = method(function);
            describe(function, method, documentation);
            built = method;
        } else if (member instanceof Member.RecordClass declared) {
            declared.type()
                    .fields()
                    .forEach(field -> documentation.parameter(field.name(), field.javaName(), spell(field.type())));
            built = records.build(declared.type(), Nodes.modifiers(Nodes.access(declared.isPrivate())));
        } else if (member instanceof Member.EnumClass declared) {
            built = new Enums(emission, records).build(declared);
        } else {
            built = field((Member.Variable) member);
        }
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
        return CommentText.code(part.file().fileName()) + ", line "
                + part.file().line(offset - part.offset());
    }

    private String spell(Type described) {
        return unit.spelling().apply(described);
    }

    private void describe(Member.Function function, MethodDeclaration method, Documentation documentation) {
        Signature signature = function.symbol().signature();
        signature.typeParameters().forEach(variable -> documentation.typeParameter(variable, imports.name(variable)));
        for (int i = 0; i < function.parameters().size(); i++) {
            Local parameter = function.parameters().get(i);
            documentation.parameter(
                    parameter.name(), method.getParameter(i).getNameAsString(), spell(parameter.type()));
        }
        if (signature.result() != Type.Simple.VOID) {
            documentation.result(spell(signature.result()));
        }
        documentation.exceptions();
    }

    /** The {@link Parts} of a member follow it, while the layout knows their lines. Other helpers come at the end. */
    private void printWithParts(BodyDeclaration<?> member) {
        List<BodyDeclaration<?>> whole = new ArrayList<>(List.of(member));
        for (MethodDeclaration helper : emission.helpers.methods()) {
            if (emission.layout.hasLine(helper)) {
                whole.add(helper);
            } else {
                helpers.add(helper);
            }
        }
        emission.helpers.methods().clear();
        printer.members(whole);
    }

    private BodyDeclaration<?> field(Member.Variable variable) {
        Expr start = variable.start();
        boolean isJavasDefault = start instanceof Expr.Constant constant
                && (constant.value() == null
                        || (start.type() instanceof Primitive primitive
                                && primitive.valueOf(0).equals(constant.value())));
        boolean isFinal = variable.global().isConstant() && !initializedLater.contains(variable.global());
        Expression value = isJavasDefault && !isFinal
                ? null
                : new ExpressionEmitter(emission, new LocalNames(unit, Set.of()), null)
                        .uses()
                        .stored(start);
        FieldDeclaration field = new FieldDeclaration(
                Nodes.modifiers(Nodes.access(variable.isPrivate()), Modifier.Keyword.STATIC),
                new VariableDeclarator(
                        imports.type(variable.global().type()),
                        variable.global().javaName(),
                        value));
        // A constant that did not fit in its declaration gets its value from the initialisers.
        return field.setFinal(isFinal);
    }

    private MethodDeclaration method(Member.Function function) {
        LocalNames locals = new LocalNames(unit, localNames.getOrDefault(function, Set.of()));
        Uses uses = new ExpressionEmitter(emission, locals, function.symbol()).uses();
        Signature signature = function.symbol().signature();
        List<Parameter> parameters = function.parameters().stream()
                .map(parameter -> new Parameter(imports.type(parameter.type()), locals.declare(parameter, false)))
                .toList();
        BlockStmt body = new StatementEmitter(emission, locals, uses, uses::stored).block(function.body());
        if (signature.result() == Type.Simple.VOID && function.role() != Member.Role.INITIALIZER) {
            emission.layout.from(body, unit.source().line(function.span().end() - 1));
        }
        MethodDeclaration method = Nodes.method(
                Nodes.modifiers(Nodes.access(function.isPrivate()), Modifier.Keyword.STATIC),
                imports.type(signature.result()),
                function.symbol().javaName(),
                parameters,
                body);
        signature.typeParameters().forEach(variable -> method.addTypeParameter(imports.declare(variable)));
        return method;
    }

    private void addInitializer(Member.Function function) {
        Expression reference = new MethodReferenceExpr(
                imports.scope(unit.name()), null, function.symbol().javaName());
        Statement run = new ExpressionStmt(emission.runtimeCall("Program", "initialize", reference));
        printer.member(emission.layout.from(new InitializerDeclaration(true, Nodes.block(run)), 0));
        printWithParts(emission.ours(method(function), "Runs the initialisers of " + fileName + ", in order."));
    }

    private void addEntryPoint(Member.Function main) {
        Expression reference = new MethodReferenceExpr(
                imports.scope(unit.name()), null, main.symbol().javaName());
        boolean isVoid = main.symbol().signature().result() == Type.Simple.VOID;
        String run = isVoid ? "runVoid" : "run";
        Expression call = main.parameters().isEmpty()
                ? emission.runtimeCall(isVoid ? "LoraxMain" : "Program", run, reference)
                : emission.runtimeCall("LoraxMain", run, reference, new NameExpr("args"));
        MethodDeclaration method = Nodes.method(
                Nodes.modifiers(Modifier.Keyword.PUBLIC, Modifier.Keyword.STATIC),
                new VoidType(),
                "main",
                List.of(new Parameter(imports.type(new Type.JavaArray(Type.JavaClass.STRING)), "args")),
                Nodes.block(new ExpressionStmt(call)));
        Javadoc javadoc = new Javadoc().paragraph("Runs " + fileName + " as a program.");
        emission.layout.above(
                method, javadoc.tag("@param args", "the command line").lines());
        printer.member(emission.layout.from(Plumbing.mark(method, imports), 0));
    }

    private BodyDeclaration<?> origin(String annotation, List<String> runs) {
        List<String> includes = unit.source().parts().stream()
                .skip(1)
                .map(part -> unit.source().line(part.offset()) + " " + part.name())
                .toList();
        NodeList<MemberValuePair> values = new NodeList<>(
                new MemberValuePair(
                        "version",
                        Literals.integer(
                                includes.isEmpty() ? unit.declarations().version() : 2)),
                new MemberValuePair("file", Literals.shortString(unit.source().fileName())),
                new MemberValuePair(
                        "lines",
                        strings(
                                runs.isEmpty()
                                        ? runs
                                        : CommentText.wrapped(String.join(" ", runs), WIDTH_OF_METADATA))),
                new MemberValuePair(
                        "declarations",
                        strings(unit.declarations().lines().stream()
                                .flatMap(line -> CommentText.wrapped(line, WIDTH_OF_METADATA).stream())
                                .toList())));
        if (entry != null && !entry.equals("main")) {
            values.add(2, new MemberValuePair("entry", Literals.shortString(entry)));
        }
        if (!includes.isEmpty()) {
            values.add(2, new MemberValuePair("includes", strings(includes)));
        }
        unusualFolder().ifPresent(folder -> values.add(1, new MemberValuePair("folder", Literals.shortString(folder))));
        return emission.ours(
                new ClassOrInterfaceDeclaration(Nodes.modifiers(Modifier.Keyword.PRIVATE), true, JavaNames.ORIGIN)
                        .addAnnotation(new NormalAnnotationExpr(new Name(annotation), values)),
                "Ties this class to its source, for fault reports, debuggers and the Lorax files that use it.");
    }

    /** The file's folder under its source root, if the package does not spell it, as for {@code my-app}. */
    private Optional<String> unusualFolder() {
        String packageName = unit.name().packageName();
        if (unit.source().folderPackage() == null || packageName.isEmpty()) {
            return Optional.empty();
        }
        List<String> path = List.of(unit.source().path().split("[/\\\\]", -1));
        return IntStream.range(0, path.size() - 1)
                .mapToObj(start -> String.join("/", path.subList(start, path.size() - 1)))
                .filter(folder ->
                        JavaNames.packageName(folder.replace('/', '.')).equals(packageName))
                .findFirst()
                .filter(folder -> !folder.equals(packageName.replace('.', '/')));
    }

    private static Expression strings(Collection<String> texts) {
        return new ArrayInitializerExpr(new NodeList<>(
                texts.stream().<Expression>map(Literals::shortString).toList()));
    }
}
