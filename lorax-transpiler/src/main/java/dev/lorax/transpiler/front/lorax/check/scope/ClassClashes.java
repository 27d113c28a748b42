package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.jvm.PackageListings;
import dev.lorax.transpiler.source.Span;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reports a file whose class or package has a name that is taken. */
final class ClassClashes {
    private final Workspace workspace;
    private final PackageListings listings;
    private final Map<String, FileScope> byFoldedName = new HashMap<>();

    ClassClashes(Workspace workspace, PackageListings listings) {
        this.workspace = workspace;
        this.listings = listings;
    }

    /** Letter case does not tell classes apart, since it does not tell their files apart everywhere. */
    void check(FileScope file) {
        ClassName name = file.className();
        Reporter reporter = workspace.reports.on(file.source());
        Span start = new Span(0, 0);
        FileScope other = byFoldedName.putIfAbsent(folded(name), file);
        if (other != null) {
            String how = other.className().equals(name) ? "" : ", but for letter case";
            reporter.error(
                    CheckCode.CLASS_CLASH,
                    start,
                    file.source() + " and " + other.source() + " would both become the class `" + name + "`" + how,
                    "rename one of them");
        }
        workspace.reports.later(() -> reportPackagesThatAreClasses(file, reporter));
        if (file.source().folderPackage() != null) {
            listings.sources(name.packageName()).forEach((simpleName, path) -> {
                if (simpleName.equalsIgnoreCase(name.nestedName())) {
                    reporter.error(
                            CheckCode.CLASS_CLASH,
                            start,
                            file.source() + " would become the class `" + name + "`, which " + path + " declares",
                            "rename one of them");
                }
            });
        }
    }

    /** Java takes no package {@code shop.Cart} beside a class {@code shop.Cart}. */
    private void reportPackagesThatAreClasses(FileScope file, Reporter reporter) {
        for (String rest = file.packageName(); rest.contains("."); rest = rest.substring(0, rest.lastIndexOf('.'))) {
            int dot = rest.lastIndexOf('.');
            ClassName name = new ClassName(rest.substring(0, dot), rest.substring(dot + 1));
            FileScope loraxFile = byFoldedName.get(folded(name));
            Object other = loraxFile != null && loraxFile.className().equals(name)
                    ? loraxFile.source()
                    : workspace.javaFile(name);
            if (other != null) {
                reporter.error(
                        CheckCode.CLASS_CLASH,
                        new Span(0, 0),
                        file.source() + " is in the package `" + name + "`, but " + other + " is a class of that name",
                        "rename the folder or the file");
            }
        }
    }

    private static String folded(ClassName name) {
        return name.toString().toLowerCase(Locale.ROOT);
    }
}
