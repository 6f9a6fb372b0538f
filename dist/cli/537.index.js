"use strict";
exports.id = 537;
exports.ids = [537,560];
exports.modules = {

/***/ 7537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createProject: () => (/* binding */ createProject),
  emit: () => (/* binding */ emit),
  init: () => (/* binding */ init),
  printConfig: () => (/* binding */ printConfig)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/host/files.ts
var host_files = __webpack_require__(3285);
// EXTERNAL MODULE: ./src/host/project.ts
var host_project = __webpack_require__(891);
// EXTERNAL MODULE: ./src/spec/config.ts + 1 modules
var config = __webpack_require__(5560);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/options.ts
var spec_options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/spec/tokens.ts
var tokens = __webpack_require__(1705);
// EXTERNAL MODULE: ./src/spec/values.ts
var values = __webpack_require__(5);
;// CONCATENATED MODULE: ./src/spec/print.ts



const isPlain = (text) => /^[\w@%+=:./^$*?|;-]+$/.test(text) && !/:$/.test(text);
/** Quotes after an empty pair are part of a value, where quotes around all of it would only group a list. */
const literal = (text) => (isPlain(text) ? text : `""${(0,tokens/* quote */.hD)(text)}`);
function printValue(option, value) {
    switch (spec_options/* OPTIONS */.lw[option].kind) {
        case 'variables':
        case 'pairs': {
            const [name, content] = (0,values/* splitPair */.T6)(value);
            return `${name}=${isPlain(content) ? content : (0,tokens/* quote */.hD)(content)}`;
        }
        case 'macros': {
            const escaped = (0,tokens/* mapQuoted */.Th)(value, { source: option }, (stretch) => stretch.replaceAll(',', '\\,'));
            return isPlain(value) ? value : (0,tokens/* quote */.hD)(escaped);
        }
        case 'patterns':
            return isPlain(value) ? value : (0,tokens/* quote */.hD)(value);
        case 'link':
            if (isPlain(value))
                return value;
            return /^(LINKER:)?SHELL:/.test(value) ? (0,tokens/* quote */.hD)(value) : literal(value);
        default:
            return literal(value);
    }
}
/** Text that `readValues` turns back into these values. */
function printValues(option, values) {
    if ((0,spec_options/* isSingle */.vX)(option))
        return isPlain(values[0]) || option === 'run' ? values[0] : (0,tokens/* quote */.hD)(values[0]);
    if (spec_options/* OPTIONS */.lw[option].kind === 'words') {
        const text = values.map(literal).join(' ');
        return isPlain(text) ? text : (0,tokens/* quote */.hD)(text);
    }
    const list = values.map((value) => printValue(option, value)).join(',');
    // In outer quotes, no comma of a list can be taken for the start of an item.
    const isGrouped = ['names', 'patterns'].includes(spec_options/* OPTIONS */.lw[option].kind) && !isPlain(list);
    return isGrouped || !list ? (0,tokens/* quote */.hD)(list) : list;
}
/** Options as a list of arguments, in their short forms where they have one. */
function printOptions(values, rules = []) {
    const given = Object.entries(values);
    return [...given, ...rules.map((rule) => [rule.option, rule.values])].flatMap(([option, list]) => {
        const { short, kind, group, replaces } = spec_options/* OPTIONS */.lw[option];
        const word = short ? `-${short}` : `--${option}`;
        if (kind === 'switch')
            return [list[0] === 'true' ? word : `--${option}=false`];
        // A list that adds up goes one value at a time, so that no comma has to be told from an item's.
        const separate = group === 'flags' && !replaces && !(0,spec_options/* isSingle */.vX)(option) && kind !== 'words';
        if (separate)
            return list.flatMap((value) => [word, printValues(option, [value])]);
        return [word, printValues(option, list)];
    });
}
function printItem({ value, flags, rules }) {
    const words = printOptions(flags, rules);
    const name = /[,'"]/.test(value) ? (0,tokens/* quote */.hD)(value) : value;
    return words.length > 0 ? `${name}: ${words.join(' ')}` : name;
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
;// CONCATENATED MODULE: ./src/cli/write.ts










/** A spec as a `cmany.yml` in `folder`, from where its paths start. */
function printConfig(spec, folder) {
    const rebased = (values) => Object.fromEntries(Object.entries(values).map(([name, list]) => {
        const isRelative = spec_options/* OPTIONS */.lw[name].kind === 'path' && !external_node_path_default().isAbsolute((0,host_files/* expandHome */.kc)(list[0]));
        const inProject = (name === 'toolchain' || name === 'deps') && !external_node_fs_default().existsSync(list[0]);
        return [name, isRelative && !inProject ? [(0,host_files/* withSlashes */.sq)(external_node_path_default().relative(folder, list[0])) || '.'] : list];
    }));
    const project = {};
    const key = (option) => option.replaceAll('-', '_');
    for (const of of spec_options/* ITEM_CLASSES */.v9) {
        const items = spec.items[of].map((item) => printItem({ ...item, flags: rebased(item.flags) }));
        if (items.length > 0)
            project[key((0,spec_options/* optionOfClass */.Zp)(of))] = items;
    }
    const options = rebased(spec.options);
    for (const name of spec_options/* FILE_OPTIONS */.IY) {
        const values = options[name];
        if (!values || (name === 'project-dir' && external_node_path_default().resolve(folder, values[0]) === folder))
            continue;
        const whole = (0,spec_options/* isSingle */.vX)(name) || spec_options/* OPTIONS */.lw[name].kind === 'words';
        project[key(name)] = whole ? printValues(name, values) : values.map((value) => printValues(name, [value]));
    }
    for (const { option, values } of spec.rules)
        project[key(option)] = [project[key(option)] ?? [], printValues(option, values)].flat();
    const aliases = Object.keys(spec.aliases).length > 0 ? spec.aliases : undefined;
    return (0,dist/* stringify */.As)({ version: config/* CONFIG_VERSION */.e, project, flag_aliases: aliases }, { lineWidth: 0, aliasDuplicateObjects: false });
}
/** Writes a new file, or with `--dry-run` shows it. */
function emit(spec, file, content) {
    if ((0,spec_options/* isOn */.Mp)(spec.options, 'dry-run'))
        return (0,output/* print */.yy)(`# ${file}\n${content.trimEnd()}`);
    (0,host_files/* writeFile */._h)(file, content);
    (0,output/* print */.yy)(`wrote ${external_node_path_default().relative('.', file)}`);
}
function createProject({ spec }) {
    const file = external_node_path_default().resolve((0,host_project/* projectDirOf */.qS)(spec.options), (0,spec_options/* textOf */.b6)(spec.options, 'output-file') ?? host_project/* CONFIG_FILES */.n0[0]);
    if ((0,host_files/* statOf */._N)(file, false))
        throw new errors/* InputError */.dz(`${file} exists, and is left as it is. Name another file with -o, or delete it first.`);
    emit(spec, file, printConfig(spec, external_node_path_default().dirname(file)));
}
const STARTER = `# The builds of this project, for "cmany install" and for the workflow alike.
version: ${config/* CONFIG_VERSION */.e}
project:
  systems: [linux, mac, windows]
  build_types: [Debug, Release]
  variants:
    - none
    - asan: -X asan -is linux -it Debug
`;
function workflow(inputs) {
    const job = {
        uses: 'cmany/action/.github/workflows/cmany.yml@v1',
        with: Object.keys(inputs).length > 0 ? inputs : undefined,
    };
    return (0,dist/* stringify */.As)({
        name: 'Build',
        on: ['push', 'pull_request'],
        permissions: { contents: 'read' },
        jobs: { cmany: job },
    });
}
function repositoryOf(folder) {
    if (external_node_fs_default().existsSync(external_node_path_default().join(folder, '.git')))
        return folder;
    return external_node_path_default().dirname(folder) === folder ? undefined : repositoryOf(external_node_path_default().dirname(folder));
}
function init({ spec, settings }) {
    const project = (0,host_project/* projectDirOf */.qS)(spec.options);
    (0,host_project/* requireProject */.LX)(project, 'project-dir');
    const repository = repositoryOf(project) ?? project;
    const hasTests = /^\s*(enable_testing\s*\(|include\s*\(\s*CTest)/im.test(external_node_fs_default().readFileSync(external_node_path_default().join(project, 'CMakeLists.txt'), 'utf8'));
    const inputs = {
        ...(repository === project ? {} : { 'project-dir': (0,host_files/* withSlashes */.sq)(external_node_path_default().relative(repository, project)) }),
        ...(hasTests ? { test: true } : {}),
    };
    const given = settings.some(({ option }) => ['items', 'rules', 'flags'].includes(spec_options/* OPTIONS */.lw[option].group));
    const config = host_project/* CONFIG_FILES */.n0.map((name) => external_node_path_default().join(project, name));
    const files = [
        [config.find((file) => (0,host_files/* statOf */._N)(file, false)) ?? config[0], given ? printConfig(spec, project) : STARTER],
        [external_node_path_default().join(repository, '.github', 'workflows', 'cmany.yml'), workflow(inputs)],
    ];
    for (const [file, content] of files) {
        if ((0,host_files/* statOf */._N)(file, false))
            (0,output/* complain */.cc)('note', `kept ${external_node_path_default().relative('.', file)}, which exists.`);
        else
            emit(spec, file, content);
    }
}


/***/ }),

/***/ 5560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ CONFIG_VERSION),
  parseConfig: () => (/* binding */ parseConfig)
});

// UNUSED EXPORTS: parseList

// EXTERNAL MODULE: ./src/spec/aliases.ts
var aliases = __webpack_require__(2272);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/items.ts
var items = __webpack_require__(2147);
// EXTERNAL MODULE: ./src/spec/options.ts
var options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/spec/tokens.ts
var spec_tokens = __webpack_require__(1705);
// EXTERNAL MODULE: ./src/spec/values.ts
var values = __webpack_require__(5);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/spec/limits.ts
var limits = __webpack_require__(9043);
;// CONCATENATED MODULE: ./src/spec/yaml-tree.ts



const MAX_DEPTH = 30;
/** What pasting from a web page leaves behind, and YAML's own messages do not name. */
const SLIPS = [
    [/\u00a0/, 'The line holds a no-break space; type a plain one instead.'],
    [/^\s*```/, "Remove Markdown's ``` lines."],
];
function yaml_tree_parseTree(text, origin) {
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, {
        schema: 'failsafe',
        lineCounter,
        uniqueKeys: false,
        prettyErrors: false,
    });
    const at = (offset = 0) => ({ ...origin, line: lineCounter.linePos(offset).line });
    const [error] = document.errors;
    if (error) {
        const place = at(error.pos[0]);
        const line = text.split('\n')[place.line - 1] ?? '';
        const fix = SLIPS.find(([slip]) => slip.test(line))?.[1] ??
            'Check the indentation, and put quotes around text that starts with @ or holds ": ".';
        throw new errors/* InputError */.dz(`this is not valid YAML (${error.message}). ${fix}`, place);
    }
    const anchors = new Map();
    const targets = new Map();
    (0,dist/* visit */.YR)(document, {
        Node(_, node) {
            if ((0,dist/* isAlias */.Vj)(node))
                targets.set(node, anchors.get(node.source));
            else if (node.anchor)
                anchors.set(node.anchor, node);
        },
    });
    let nodes = 0;
    function convert(node, depth, outer) {
        if (++nodes > limits/* LIMITS */.b.yamlNodes || depth > MAX_DEPTH) {
            const limit = `${limits/* LIMITS */.b.yamlNodes} values or ${MAX_DEPTH} levels`;
            throw new errors/* InputError */.dz(`this expands to more than ${limit}. Remove anchors that repeat one another.`, outer);
        }
        if ((0,dist/* isAlias */.Vj)(node)) {
            const target = targets.get(node);
            if (target)
                return convert(target, depth + 1, outer);
            throw new errors/* InputError */.dz(`there is no anchor &${node.source}. Put quotes around text that starts with *.`, outer);
        }
        if (!(0,dist/* isSeq */.oP)(node) && !(0,dist/* isMap */.jh)(node)) {
            return (0,dist/* isScalar */.jn)(node)
                ? { text: String(node.value), place: at(node.range?.[0]) }
                : { text: '', place: outer };
        }
        const place = at(node.range?.[0]);
        if ((0,dist/* isSeq */.oP)(node))
            return { list: node.items.map((each) => convert(each, depth + 1, place)), place };
        const entries = node.items.map((pair) => {
            const key = convert(pair.key, depth + 1, place);
            if (!('text' in key))
                throw new errors/* InputError */.dz('a key must be plain text.', key.place);
            return { key: key.text, value: convert(pair.value, depth + 1, key.place), place: key.place };
        });
        return { entries: applyMerges(entries), place };
    }
    return convert(document.contents, 0, at());
}
/** Resolves `<<: *anchor`; a mapping's own keys win. */
function applyMerges(entries) {
    const own = new Map();
    for (const entry of entries.filter(({ key }) => key !== '<<')) {
        if (own.has(entry.key))
            throw new errors/* InputError */.dz(`"${entry.key}" appears twice. Keep one.`, entry.place);
        own.set(entry.key, entry);
    }
    const merged = entries
        .filter(({ key }) => key === '<<')
        .flatMap(({ value }) => ('list' in value ? value.list : [value]))
        .flatMap((tree) => ('entries' in tree ? tree.entries : []));
    return [...merged.filter(({ key }) => !own.has(key)), ...own.values()];
}

;// CONCATENATED MODULE: ./src/spec/config.ts







const CONFIG_VERSION = 1;
const isEmpty = (tree) => 'text' in tree && ['', '~', 'null'].includes(tree.text);
function entriesOf(tree, what) {
    if ('entries' in tree)
        return tree.entries;
    if (isEmpty(tree))
        return [];
    throw new errors/* InputError */.dz(`${what} must be a mapping, with "key: value" on each line.`, tree.place);
}
function textOf(tree) {
    if ('text' in tree)
        return tree.text;
    throw new errors/* InputError */.dz('expected one value here, not a list or a mapping. If it is text, put quotes around it.', tree.place);
}
function optionOf({ key, place }, among) {
    const option = (0,options/* optionOfKey */.is)(key, among);
    if (option)
        return option;
    const keys = among.map((name) => name.replaceAll('-', '_'));
    throw new errors/* InputError */.dz(`"${key}" is not a key here.${(0,errors/* suggest */.ZA)(key, keys)}`, place);
}
/** An item's flags: text as on the command line, or a mapping of options. */
function partsOf(tree, place) {
    if (isEmpty(tree))
        return [];
    if ('text' in tree)
        return (0,items/* parseParts */.i)(tree.text, { ...place, text: `${place.text}: ${tree.text}` });
    if ('list' in tree)
        return tree.list.flatMap((each) => partsOf(each, place));
    return tree.entries.flatMap((entry) => settingsOf(optionOf(entry, options/* ITEM_OPTIONS */.ZV), entry.value));
}
/** cmany's `create_proj` joins variables and macros with spaces. */
function spaceSeparated(option, line, place) {
    const shape = { 'cmake-vars': /^[A-Za-z_][\w:]*=.*[^,]$/, defines: /^[A-Za-z_]\w*(=.*[^,])?$/ }[option];
    const tokens = shape ? (0,spec_tokens/* words */.aL)(line, { ...place, text: line }).map((token) => token.text) : [];
    return tokens.length > 1 && tokens.every((token) => shape?.test(token)) ? tokens : [line];
}
function settingsOf(option, tree) {
    if (isEmpty(tree))
        return [];
    const { kind } = options/* OPTIONS */.lw[option];
    const setting = (text, place) => ({ option, text, place: { ...place, text } });
    if ((0,options/* isSingle */.vX)(option))
        return [setting(textOf(tree), tree.place)];
    if ('text' in tree) {
        const lines = tree.text.split('\n').filter((line) => !/^\s*(#|$)/.test(line));
        return lines
            .flatMap((line) => spaceSeparated(option, line, tree.place))
            .map((text) => setting(text, tree.place));
    }
    if ('list' in tree) {
        const plain = tree.list.every((each) => 'text' in each);
        // The labels of a runner are one value, which a later one replaces.
        if (plain && options/* OPTIONS */.lw[option].replaces)
            return [setting(tree.list.map(textOf).join(','), tree.place)];
        return tree.list.flatMap((each) => settingsOf(option, each));
    }
    return tree.entries.map(({ key, value, place }) => {
        if (kind === 'items')
            return { ...setting(key, place), parts: partsOf(value, { ...place, text: key }) };
        if (kind === 'variables' || kind === 'pairs')
            return setting(`${key}=${(0,spec_tokens/* quote */.hD)(textOf(value))}`, place);
        if (kind === 'macros')
            return setting(isEmpty(value) ? key : `${key}=${textOf(value)}`, place);
        throw new errors/* InputError */.dz(`${option} takes a list, not a mapping. If this is text, put quotes around it.`, place);
    });
}
const COMPILER_KEYS = {
    ...Object.fromEntries(aliases/* ALIAS_COMPILERS */.OH.map((name) => [name, name])),
    'g++': 'gcc',
    'clang++': 'clang',
    icc: 'intel',
    vs: 'msvc',
};
function flagsOf(tree) {
    return settingsOf('cxxflags', tree).flatMap(({ text, place }) => (0,values/* readValues */.N$)('cxxflags', text, place));
}
function aliasOf({ key: name, value }) {
    if (!('entries' in value))
        return { gnu: flagsOf(value), msvc: flagsOf(value) };
    const alias = {};
    for (const { key, value: flags, place } of value.entries) {
        if (/^desc(ription)?$/i.test(key))
            continue;
        for (const compiler of key.toLowerCase().split(/\s*,\s*/)) {
            const known = Object.keys(COMPILER_KEYS);
            if (!known.includes(compiler)) {
                throw new errors/* InputError */.dz(`"${compiler}" in alias ${name} is not a compiler.${(0,errors/* suggest */.ZA)(compiler, known)}`, place);
            }
            alias[COMPILER_KEYS[compiler]] = flagsOf(flags);
        }
    }
    return alias;
}
/** Reads a `cmany.yml`. `origin.base` is the folder that its relative paths start from. */
function parseConfig(text, origin) {
    let settings = [];
    let aliases = {};
    for (const { key, value, place } of entriesOf(yaml_tree_parseTree(text, origin), 'the file')) {
        const section = key.toLowerCase().replaceAll('-', '_');
        if (section === 'project') {
            const given = entriesOf(value, key).flatMap((entry) => settingsOf(optionOf(entry, options/* FILE_OPTIONS */.IY), entry.value));
            settings = settings.concat(given);
        }
        else if (section === 'flag_aliases') {
            aliases = {
                ...aliases,
                ...Object.fromEntries(entriesOf(value, key).map((each) => [each.key, aliasOf(each)])),
            };
        }
        else if (section === 'version') {
            if (textOf(value) === String(CONFIG_VERSION))
                continue;
            throw new errors/* InputError */.dz(`this release reads version ${CONFIG_VERSION} of the file. Update cmany.`, place);
        }
        else if (!section.startsWith('x_')) {
            const sections = ['project', 'flag_aliases', 'version'];
            const fix = (0,options/* optionOfKey */.is)(key, options/* FILE_OPTIONS */.IY) ? ' Indent it under "project:".' : (0,errors/* suggest */.ZA)(key, sections);
            throw new errors/* InputError */.dz(`"${key}" is not a top-level key.${fix}`, place);
        }
    }
    return { settings, aliases };
}
/** Reads an action input that holds a YAML or JSON list. */
function parseList(option, text) {
    // A dashed list is taken line by line: unlike YAML, that allows "- b: @a".
    const lines = text.split(/\r?\n/);
    if (!lines.every((line) => /^\s*(#|$|-\s[^{]*$)/.test(line))) {
        return settingsOf(option, parseTree(text, { source: option }));
    }
    return lines.flatMap((line, at) => {
        const content = /^\s*-\s+(.*\S)/.exec(line)?.[1];
        return content ? [{ option, text: content, place: { source: option, line: at + 1, text: content } }] : [];
    });
}


/***/ })

};
;