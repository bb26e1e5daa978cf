# The LDBC Social Network Benchmark (Apache-2.0): the folder cypher/test-data/vanilla of
# github.com/ldbc/ldbc_snb_interactive_v1_impls.
#   graft run mappings/ldbc-snb.yaml --var DATA=/absolute/path/to/vanilla
# Its ids are unique only within a type, so each gets a prefix; without them the run fails with id-clash.
defaults:
  delimiter: "|"
  quote: none
sources:
  - path: ${DATA}/static/organisation_0_0.csv
    nodes:
      - label: Organisation
        id: "organisation:{id}"
        properties:
          type: string
          name: string
          url: string
  - path: ${DATA}/static/place_0_0.csv
    nodes:
      - label: Place
        id: "place:{id}"
        properties:
          name: string
          url: string
          type: string
  - path: ${DATA}/static/tag_0_0.csv
    nodes:
      - label: Tag
        id: "tag:{id}"
        properties:
          name: string
          url: string
  - path: ${DATA}/static/tagclass_0_0.csv
    nodes:
      - label: TagClass
        id: "tagclass:{id}"
        properties:
          name: string
          url: string
  - path: ${DATA}/dynamic/comment_0_0.csv
    nodes:
      - label: Comment
        id: "comment:{id}"
        properties:
          creationDate: &millis {type: timestamp, format: epoch-millis}
          locationIP: string
          browserUsed: string
          content: string
          length: int
  - path: ${DATA}/dynamic/forum_0_0.csv
    nodes:
      - label: Forum
        id: "forum:{id}"
        properties:
          title: string
          creationDate: *millis
  - path: ${DATA}/dynamic/person_0_0.csv
    nodes:
      - label: Person
        id: "person:{id}"
        properties:
          firstName: string
          lastName: string
          gender: string
          birthday: {type: date, format: epoch-millis}
          creationDate: *millis
          locationIP: string
          browserUsed: string
          language: list<string>
          email: list<string>
  - path: ${DATA}/dynamic/post_0_0.csv
    nodes:
      - label: Post
        id: "post:{id}"
        properties:
          imageFile: string
          creationDate: *millis
          locationIP: string
          browserUsed: string
          language: string
          content: string
          length: int

  # Some edge files have one name for two columns, so the columns are named by position.
  - path: ${DATA}/static/organisation_isLocatedIn_place_0_0.csv
    edges: [{label: IS_LOCATED_IN, from: "organisation:{Organisation.id}", to: "place:{Place.id}"}]
  - path: ${DATA}/static/place_isPartOf_place_0_0.csv
    header: true
    columns: [from, to]
    edges: [{label: IS_PART_OF, from: "place:{from}", to: "place:{to}"}]
  - path: ${DATA}/static/tag_hasType_tagclass_0_0.csv
    edges: [{label: HAS_TYPE, from: "tag:{Tag.id}", to: "tagclass:{TagClass.id}"}]
  - path: ${DATA}/static/tagclass_isSubclassOf_tagclass_0_0.csv
    header: true
    columns: [from, to]
    edges: [{label: IS_SUBCLASS_OF, from: "tagclass:{from}", to: "tagclass:{to}"}]
  - path: ${DATA}/dynamic/comment_hasCreator_person_0_0.csv
    edges: [{label: HAS_CREATOR, from: "comment:{Comment.id}", to: "person:{Person.id}"}]
  - path: ${DATA}/dynamic/comment_hasTag_tag_0_0.csv
    edges: [{label: HAS_TAG, from: "comment:{Comment.id}", to: "tag:{Tag.id}"}]
  - path: ${DATA}/dynamic/comment_isLocatedIn_place_0_0.csv
    edges: [{label: IS_LOCATED_IN, from: "comment:{Comment.id}", to: "place:{Place.id}"}]
  - path: ${DATA}/dynamic/comment_replyOf_comment_0_0.csv
    header: true
    columns: [from, to]
    edges: [{label: REPLY_OF, from: "comment:{from}", to: "comment:{to}"}]
  - path: ${DATA}/dynamic/comment_replyOf_post_0_0.csv
    edges: [{label: REPLY_OF, from: "comment:{Comment.id}", to: "post:{Post.id}"}]
  - path: ${DATA}/dynamic/forum_containerOf_post_0_0.csv
    edges: [{label: CONTAINER_OF, from: "forum:{Forum.id}", to: "post:{Post.id}"}]
  - path: ${DATA}/dynamic/forum_hasMember_person_0_0.csv
    edges: [{label: HAS_MEMBER, from: "forum:{Forum.id}", to: "person:{Person.id}", properties: {joinDate: *millis}}]
  - path: ${DATA}/dynamic/forum_hasModerator_person_0_0.csv
    edges: [{label: HAS_MODERATOR, from: "forum:{Forum.id}", to: "person:{Person.id}"}]
  - path: ${DATA}/dynamic/forum_hasTag_tag_0_0.csv
    edges: [{label: HAS_TAG, from: "forum:{Forum.id}", to: "tag:{Tag.id}"}]
  - path: ${DATA}/dynamic/person_hasInterest_tag_0_0.csv
    edges: [{label: HAS_INTEREST, from: "person:{Person.id}", to: "tag:{Tag.id}"}]
  - path: ${DATA}/dynamic/person_isLocatedIn_place_0_0.csv
    edges: [{label: IS_LOCATED_IN, from: "person:{Person.id}", to: "place:{Place.id}"}]
  - path: ${DATA}/dynamic/person_knows_person_0_0.csv
    header: true
    columns: [from, to, creationDate]
    edges: [{label: KNOWS, from: "person:{from}", to: "person:{to}", properties: {creationDate: *millis}}]
  - path: ${DATA}/dynamic/person_likes_comment_0_0.csv
    edges: [{label: LIKES, from: "person:{Person.id}", to: "comment:{Comment.id}", properties: {creationDate: *millis}}]
  - path: ${DATA}/dynamic/person_likes_post_0_0.csv
    edges: [{label: LIKES, from: "person:{Person.id}", to: "post:{Post.id}", properties: {creationDate: *millis}}]
  - path: ${DATA}/dynamic/person_studyAt_organisation_0_0.csv
    edges: [{label: STUDY_AT, from: "person:{Person.id}", to: "organisation:{Organisation.id}", properties: {classYear: int}}]
  - path: ${DATA}/dynamic/person_workAt_organisation_0_0.csv
    edges: [{label: WORK_AT, from: "person:{Person.id}", to: "organisation:{Organisation.id}", properties: {workFrom: int}}]
  - path: ${DATA}/dynamic/post_hasCreator_person_0_0.csv
    edges: [{label: HAS_CREATOR, from: "post:{Post.id}", to: "person:{Person.id}"}]
  - path: ${DATA}/dynamic/post_hasTag_tag_0_0.csv
    edges: [{label: HAS_TAG, from: "post:{Post.id}", to: "tag:{Tag.id}"}]
  - path: ${DATA}/dynamic/post_isLocatedIn_place_0_0.csv
    edges: [{label: IS_LOCATED_IN, from: "post:{Post.id}", to: "place:{Place.id}"}]
