# Kelvin R. Lawrence's air routes (Apache-2.0): the folder sample-data of github.com/krlawrence/graph.
#   graft run mappings/air-routes.yaml --var DATA=/absolute/path/to/sample-data
sources:
  - path: ${DATA}/air-routes-latest-nodes.csv
    nodes:
      - label: {column: ~label}
        id: ~id
        properties:
          type: {type: string, column: "type:string"}
          code: {type: string, column: "code:string"}
          icao: {type: string, column: "icao:string"}
          desc: {type: string, column: "desc:string"}
          region: {type: string, column: "region:string"}
          runways: {type: int, column: "runways:int"}
          longest: {type: int, column: "longest:int"}
          elev: {type: int, column: "elev:int"}
          country: {type: string, column: "country:string"}
          city: {type: string, column: "city:string"}
          lat: {type: double, column: "lat:double"}
          lon: {type: double, column: "lon:double"}
          author: {type: string, column: "author:string"}
          date: {type: string, column: "date:string"}

  - path: ${DATA}/air-routes-latest-edges.csv
    edges:
      - label: {column: ~label}
        id: ~id
        from: ~from
        to: ~to
        properties:
          dist: {type: int, column: "dist:int"}
