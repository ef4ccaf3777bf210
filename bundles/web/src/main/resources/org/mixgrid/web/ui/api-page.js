import { authorization, get } from "./api.js";

try {
  const [me, spec] = await Promise.all([get("/me"), get("/openapi.json")]);
  SwaggerUIBundle({
    dom_id: "#api",
    spec,
    validatorUrl: null,
    supportedSubmitMethods: me.mayChange ? ["get", "put", "post", "delete"] : ["get"],
    requestInterceptor: (/** @type {{headers: object}} */ request) => ({
      ...request,
      credentials: "omit",
      headers: { ...authorization(), ...request.headers },
    }),
  });
} catch {
  location.replace("./");
}
