package dev.lorax.transpiler.front.treepp;

import dev.lorax.transpiler.front.FrontEnd;
import dev.lorax.transpiler.front.Includes;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.source.SourceFile;

/** The front end of Tree++. Its grammar is loaded when the first such file is read. */
public final class TreePlusPlus implements FrontEnd {
    @Override
    public Translation translate(SourceFile file, ClassName name, Reporter report, Includes includes) {
        return FileChecker.translate(name, report);
    }
}
