<?xml version="1.0" encoding="UTF-8"?>
<archetype-descriptor name="lorax-archetype">
  <fileSets>
    <!-- A Lorax file takes its package from its folder, and its # is no directive of the template engine. -->
    <fileSet packaged="true" encoding="UTF-8">
      <directory>src/main/lorax</directory>
    </fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/main/java</directory>
    </fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/test/java</directory>
    </fileSet>
    <fileSet encoding="UTF-8">
      <directory></directory>
      <includes>
        <include>.gitignore</include>
      </includes>
    </fileSet>
  </fileSets>
</archetype-descriptor>
