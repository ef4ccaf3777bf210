package org.mixgrid.itests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.harness.Reply;

/** Edits the released document: each case sets, appends or removes the JSON at a pointer. */
class OpenApiSurfaceTest {
  private static JsonNode released;

  @BeforeAll
  static void read() throws IOException {
    released = Reply.parse(Files.readString(Path.of("released/openapi.json")));
  }

  private static List<String> lossesAfterSetting(String place, String json) {
    JsonNode edited = released.deepCopy();
    String pointer = place.startsWith("/") ? place : "/components/schemas/" + place;
    int last = pointer.lastIndexOf('/');
    JsonNode parent = edited.at(pointer.substring(0, last));
    String name = pointer.substring(last + 1).replace("~1", "/");
    if (parent instanceof ArrayNode list) {
      list.add(Reply.parse(json));
    } else if (json == null) {
      ((ObjectNode) parent).remove(name);
    } else {
      ((ObjectNode) parent).set(name, Reply.parse(json));
    }
    assertThat(edited).isNotEqualTo(released);
    return OpenApiSurface.of(released).lossesIn(OpenApiSurface.of(edited));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /paths/~1audit | | get /audit is gone
          /paths/~1intents~1{key}/delete | | delete /intents/{key} is gone
          /paths/~1intents/post/responses/201 | | post /intents 201 is gone
          /paths/~1metrics/get/responses/200/content | {} | get /metrics 200 text/plain $ is gone
          /paths/~1network/put/requestBody/content/*~1* | | put /network body */* $ is gone
          /paths/~1events/get/parameters | | get /events query summary is gone
          /paths/~1audit/parameters | [{"in": "header", "name": "Key", "required": true}] | get /audit now needs header Key
          /paths/~1audit/get/requestBody | {"required": true} | get /audit now needs a body
          /paths/~1audit/get/operationId | "check" | get /audit lost: id audit
          /paths/~1health/get/security | | get /health lost: takes anything
          /components/securitySchemes/basic/scheme | "bearer" | get /audit lost: takes a login by http basic
          /servers | [{"url": "/v2"}] | server "/mixgrid/v1" is gone
          /components/parameters/limit/schema/maximum | 500 | get /links query limit now needs maximum 500
          /components/parameters/limit/schema/minimum | 2 | get /links query limit now needs minimum 2
          /components/parameters/limit/schema/default | 10 | get /links query limit lost: default 1000
          Audit/required | ["problems"] | get /audit 200 application/json $ lost: always has consistent
          Audit/properties/problems/items/properties/link | | get /audit 200 application/json $.problems[].link is gone
          Audit/properties/problems/items/properties/kind/enum | ["missing-channel"] | get /audit 200 application/json $.problems[].kind lost: value "stray-channel"
          Audit/properties/consistent/nullable | true | get /audit 200 application/json $.consistent now may be null
          Audit/properties/consistent/type | | get /audit 200 application/json $.consistent now may be anything
          Audit | {"oneOf": [{"$ref": "#/components/schemas/Problem"}, {"required": ["consistent"]}]} | get /audit 200 application/json $ lost: always has consistent
          Problem/properties/status/type | "number" | get /me default application/problem+json $.status now may be number
          Result/properties/blockingByRate/additionalProperties/type | "string" | get /emulations/{id} 200 application/json $.result.blockingByRate.* now may be string
          IntentRequest/required | ["key"] | post /paths body application/json $ now needs field key
          IntentRequest/allOf | [{"required": ["policy"]}] | post /paths body application/json $ now needs field policy
          IntentRequest/properties/pinned | | post /paths body application/json $.pinned is gone
          IntentRequest/properties/gbps/type | "integer" | post /paths body application/json $.gbps lost: takes number
          IntentRequest/properties/key/pattern | "a+" | post /paths body application/json $.key now needs pattern "a+"
          IntentRequest/properties/policy/enum | ["mdra"] | post /paths body application/json $.policy now needs a listed value
          IntentRequest/properties/protection/enum | ["none", "link"] | post /paths body application/json $.protection lost: value "node"
          EmulationRequest/properties/profile/oneOf | [{"type": "object"}] | post /emulations body application/json $.profile lost: takes integer
          """)
  void aLossIsNamed(String place, String json, String loss) {
    assertThat(lossesAfterSetting(place, json)).contains(loss);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /paths/~1alarms | {"post": {"requestBody": {"required": true}}}
          /paths/~1audit/get/responses/418 | {}
          /paths/~1audit/get/security | []
          /paths/~1audit/parameters | [{"in": "header", "name": "Key"}]
          /components/parameters/limit/schema/maximum | 1000000
          /components/parameters/limit/schema/minimum |
          Audit/required/- | "time"
          Audit/properties/earlier | {"$ref": "#/components/schemas/Audit"}
          Result/properties/bbr/type | "integer"
          IntentRequest/required | ["source"]
          IntentRequest/properties/schedule | {"type": "object", "required": ["start"]}
          IntentRequest/properties/protection/enum/- | "shared"
          """)
  void anAdditionIsNoLoss(String place, String json) {
    assertThat(lossesAfterSetting(place, json)).isEmpty();
  }

  @Test
  void aBaselineDropsProseButNoFieldOfThatName() {
    JsonNode schema =
        Reply.parse(
            """
            {"description": "prose", "properties": {"description": {"example": "prose"}}}
            """);
    assertThat(Reply.parse(OpenApiBaseline.text(schema)).toString())
        .isEqualTo("{\"properties\":{\"description\":{}}}");
  }
}
