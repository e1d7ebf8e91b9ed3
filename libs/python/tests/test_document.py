import json

from conftest import LIGHT

from kessler._api import OPERATIONS


def test_each_operation_is_where_the_document_has_its_id(document):
    served = {operation["operationId"]: route for route, operation in document.operations.items()}

    assert {id: served.get(id) for id in OPERATIONS} == OPERATIONS


def test_each_example_fits_its_schema(document):
    examples = [(name, each) for name, schema in document.schemas.items() for each in schema.get("examples", [])]

    assert len(examples) > 10
    for name, example in examples:
        document.validate(example, {"$ref": "#/components/schemas/" + name})


def test_the_server_takes_the_examples_of_requests(k, document):
    def example(schema):
        given = document.schemas[schema]["examples"][-1]
        return json.loads(json.dumps(given).replace(shown_hash, stored.get("hash", "")))

    shown_hash = document.schemas["CatalogueDetails"]["examples"][0]["hash"]
    stored = {}
    stored = k._api.json("generateCatalogue", example("Generation"))

    assert k._api.json("checkRules", example("GivenRules"))["values"]["dv_margin"] == 0.15
    assert len(k._api.json("mapLeg", example("NewLegMap"))["departuresMjd2000"]) == 3
    assert "flown" in k._api.json("flyLeg", example("NewLeg"))
    plan = k.get_plan(k._api.json("createPlan", example("NewPlan") | {"parameters": LIGHT["parameters"]})["id"])
    plan.stop(now=True)
    assert plan.status()["seed"] == 7
