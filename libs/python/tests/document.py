"""The served OpenAPI document, as a judge of requests and answers."""

import json
import re

import httpx
from jsonschema import Draft202012Validator


class Document:
    def __init__(self, url):
        self.content = httpx.get(url + "/q/openapi", params={"format": "json"}, trust_env=False, timeout=120).json()
        self.schemas = self.content["components"]["schemas"]
        for schema in self.schemas.values():
            if "properties" in schema:
                schema["additionalProperties"] = False
        self.operations = {
            f"{method.upper()} {path}": operation
            for path, methods in self.content["paths"].items()
            for method, operation in methods.items()
        }

    def validate(self, value, schema):
        """Fails on a member that the schema lacks, too."""
        Draft202012Validator(schema | {"components": self.content["components"]}).validate(value)

    def check(self, answer):
        request = answer.request
        operation = self._operation(f"{request.method} {request.url.path}")
        if not answer.is_success:
            return
        assert set(request.url.params) <= {each["name"] for each in operation.get("parameters", [])}, request
        if request.headers.get("Content-Type") == "application/json":
            self.validate(
                json.loads(request.content), operation["requestBody"]["content"]["application/json"]["schema"]
            )
        described = operation["responses"][str(answer.status_code)].get("content", {}).get("application/json", {})
        if "schema" in described:
            self.validate(json.loads(answer.read()), described["schema"])

    def _operation(self, line):
        routes = [route for route in self.operations if re.fullmatch(re.sub(r"\{\w+}", "[^/]+", route), line)]
        return self.operations[min(routes, key=lambda route: route.count("{"))]
