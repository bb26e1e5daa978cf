# OpenFlights (ODbL 1.0): the folder data of github.com/jpatokal/openflights.
#   graft run mappings/openflights.yaml --var DATA=/absolute/path/to/data
defaults:
  nullValues: ['\N']
sources:
  - path: ${DATA}/airports.dat
    columns: [id, name, city, country, iata, icao, latitude, longitude, altitude, utc_offset, dst, zone, type, source]
    nodes:
      - label: Airport
        id: "airport:{id}"
        properties:
          name: string
          city: string
          country: string
          iata: string
          icao: string
          latitude: double
          longitude: double
          altitude: int
          zone: string

  - path: ${DATA}/airlines.dat
    columns: [id, name, alias, iata, icao, callsign, country, active]
    nodes:
      - label: Airline
        id: "airline:{id}"
        properties: {name: string, iata: string, icao: string, callsign: string, country: string, active: bool}

  - path: ${DATA}/routes.dat
    columns: [airline, airline_id, source, source_id, target, target_id, codeshare, stops, equipment]
    maxRejects: 2%   # some routes name no airport, or one that airports.dat lacks
    edges:
      # Several airlines fly between the same two airports, so the airline is part of the identity.
      - label: ROUTE
        id: [airline, source_id, target_id]
        from: "airport:{source_id}"
        to: "airport:{target_id}"
        properties:
          airline: string
          codeshare: {type: bool, ifNull: false}
          stops: int
          equipment: {type: list<string>, split: " "}
