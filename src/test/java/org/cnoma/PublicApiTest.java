package org.cnoma;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cnoma.input.Internal;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  private static final Pattern CODE = Pattern.compile("`(\\w+)`");

  @Test
  void theManualNamesExactlyThePromisedTypes() throws IOException {
    List<String> named = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("docs/api.md"))) {
      if (line.startsWith("| `")) {
        String[] cells = line.split("\\|");
        String prefix = "org.cnoma." + cells[1].replace("`", "").strip() + ".";
        CODE.matcher(cells[2]).results().forEach(type -> named.add(prefix + type.group(1)));
      }
    }
    assertThat(promised().filter(JavaClass::isTopLevelClass).map(JavaClass::getName))
        .containsExactlyInAnyOrderElementsOf(named);
  }

  @Test
  void noPromisedMemberHasAnInternalTypeInItsSignature() {
    Stream<String> leaks =
        promised()
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(member -> !member.isAnnotatedWith(Internal.class))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(PublicApiTest::isOursButNotPromised))
            .map(JavaMember::getFullName);
    assertThat(leaks).isEmpty();
  }

  private static Stream<JavaClass> promised() {
    return ArchitectureTest.PRODUCT.stream().filter(PublicApiTest::isPromised);
  }

  private static boolean isOursButNotPromised(JavaClass type) {
    return type.getName().startsWith("org.cnoma.") && !isPromised(type);
  }

  private static boolean isPromised(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && !type.getPackage().isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(PublicApiTest::isPromised).orElse(true);
  }
}
