<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes this jar an extension of Maven. The index of annotated classes would not do: Maven 3.8 cannot scan Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.eventspy.EventSpy</role>
      <role-hint>lorax-reporter</role-hint>
      <implementation>dev.lorax.lsp.maven.extension.Reporter</implementation>
    </component>
  </components>
</component-set>
