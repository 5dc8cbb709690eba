"""Makes an MCP server of the document with FastMCP, and each call through one of its tools."""

import asyncio
import json
from pathlib import Path

import httpx2
from fastmcp import Client, FastMCP

from protocol import answer_with, named


async def act(call):
    async def add_headers(request):
        request.headers.update(call["headers"])

    document = json.loads(Path(call["folder"], "openapi.json").read_text())
    http = httpx2.AsyncClient(base_url=call["url"], event_hooks={"request": [add_headers]}, trust_env=False)
    async with http, Client(FastMCP.from_openapi(document, client=http)) as client:
        tools = {tool.name: tool for tool in await client.list_tools()}
        tool = tools[named(tools, call["id"])]
        arguments = {**call["parameters"], **call.get("body", {})}
        # A model can pass only what the tool's schema shows it.
        hidden = arguments.keys() - tool.input_schema["properties"].keys()
        if hidden:
            raise ValueError(f"the tool does not list {sorted(hidden)}")
        result = await client.call_tool(tool.name, arguments)
    if call["isRaw"]:
        return result.content[0].text
    data = result.structured_content
    # MCP's results are objects, so FastMCP puts any other value under `result`.
    return data["result"] if list(data) == ["result"] else data


answer_with(lambda call: asyncio.run(act(call)))
