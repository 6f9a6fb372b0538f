"use strict";exports.id=337;exports.ids=[337,560];exports.modules={2337:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{createProject:()=>createProject,emit:()=>emit,init:()=>init,printConfig:()=>printConfig});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var yaml__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8815);var _host_files_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(3285);var _host_project_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
891);var _spec_config_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(5560);var _spec_env_references_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(9559);var _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(
7800);var _spec_options_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(3665);var _spec_print_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(7840);var _output_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(
6657);function printConfig(spec,folder){const rebased=values=>Object.fromEntries(Object.entries(values).map(([name,list])=>{const isRelative=_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.lw[name].kind===
"path"&&!(0,_spec_env_references_js__WEBPACK_IMPORTED_MODULE_10__.O)(list[0])&&!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__.kc)(list[0]));
const inProject=["toolchain","deps","consumer"].includes(name)&&!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(list[0]);return[name,isRelative&&!inProject?[(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__.
sq)(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder,list[0]))||"."]:list]}));const project={};const key=option=>option.replaceAll("-","_");for(const of of _spec_options_js__WEBPACK_IMPORTED_MODULE_7__.
v9){const items=(0,_spec_print_js__WEBPACK_IMPORTED_MODULE_8__.oz)(spec.items[of].map(item=>({...item,flags:rebased(item.flags)})));if(items.length>0)project[key((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.
Zp)(of))]=items}const rebasedRow=({spec:own,options:options2,...row})=>{const items=Object.entries(own.items).map(([of,list])=>[of,list.map(item=>({...item,flags:rebased(item.flags)}))]);return{...row,
options:rebased(options2),spec:{...own,items:Object.fromEntries(items)}}};if(spec.rows.length>0)project.builds=spec.rows.map(row=>(0,_spec_print_js__WEBPACK_IMPORTED_MODULE_8__._q)(rebasedRow(row)));const options=rebased(
spec.options);for(const name of _spec_options_js__WEBPACK_IMPORTED_MODULE_7__.IY){const values=options[name];if(!values||name==="project-dir"&&node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(
folder,values[0])===folder)continue;const whole=(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.vX)(name)||_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.lw[name].kind==="words";project[key(name)]=whole?
(0,_spec_print_js__WEBPACK_IMPORTED_MODULE_8__.Cf)(name,values):values.map(value=>(0,_spec_print_js__WEBPACK_IMPORTED_MODULE_8__.Cf)(name,[value]))}for(const{option,values}of spec.rules)project[key(option)]=
[project[key(option)]??[],(0,_spec_print_js__WEBPACK_IMPORTED_MODULE_8__.Cf)(option,values)].flat();const aliases=Object.keys(spec.aliases).length>0?spec.aliases:void 0;return(0,yaml__WEBPACK_IMPORTED_MODULE_2__.
As)({version:_spec_config_js__WEBPACK_IMPORTED_MODULE_5__.e,project,flag_aliases:aliases},{lineWidth:0,aliasDuplicateObjects:false})}function emit(spec,file,content){if((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.
Mp)(spec.options,"dry-run"))return(0,_output_js__WEBPACK_IMPORTED_MODULE_9__.yy)(`# ${file}
${content.trimEnd()}`);(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__._h)(file,content);(0,_output_js__WEBPACK_IMPORTED_MODULE_9__.yy)(`wrote ${node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(
".",file)}`)}function createProject({spec}){const file=node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_host_project_js__WEBPACK_IMPORTED_MODULE_4__.qS)(spec.options),(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.
b6)(spec.options,"output-file")??_host_project_js__WEBPACK_IMPORTED_MODULE_4__.n0[0]);if((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__._N)(file,false))throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__.
dz(`${file} exists, and is left as it is. Name another file with -o, or delete it first.`);emit(spec,file,printConfig(spec,node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)))}const STARTER=`\
# The builds of this project, for "cmany install" and for the workflow alike.
version: ${_spec_config_js__WEBPACK_IMPORTED_MODULE_5__.e}
project:
  build_types: [Debug, Release]
  builds:
    - systems: [linux, mac, windows]
    - { compilers: [g++-12.., clang++-18..], build_types: Release }
    - { variants: 'asan: -X asan', systems: linux, build_types: Debug }
`;function workflow(inputs){const job={uses:"cmany/action/.github/workflows/cmany.yml@v1",with:Object.keys(inputs).length>0?inputs:void 0};return(0,yaml__WEBPACK_IMPORTED_MODULE_2__.As)({name:"Build",
on:["push","pull_request"],permissions:{contents:"read"},jobs:{cmany:job}})}function repositoryOf(folder){if(node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().
join(folder,".git")))return folder;return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)===folder?void 0:repositoryOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder))}
function init({spec,settings}){const project=(0,_host_project_js__WEBPACK_IMPORTED_MODULE_4__.qS)(spec.options);(0,_host_project_js__WEBPACK_IMPORTED_MODULE_4__.LX)(project,"project-dir");const repository=repositoryOf(
project)??project;const hasTests=/^\s*(enable_testing\s*\(|include\s*\(\s*CTest)/im.test(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(
project,"CMakeLists.txt"),"utf8"));const inputs={...repository===project?{}:{"project-dir":(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__.sq)(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(
repository,project))},...hasTests?{test:true}:{}};const given=settings.some(({option})=>option==="builds"||["items","rules","flags"].includes(_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.lw[option].group));
const config=_host_project_js__WEBPACK_IMPORTED_MODULE_4__.n0.map(name=>node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project,name));const files=[[config.find(file=>(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__.
_N)(file,false))??config[0],given?printConfig(spec,project):STARTER],[node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository,".github","workflows","cmany.yml"),workflow(inputs)]];for(const[file,
content]of files){if((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__._N)(file,false))(0,_output_js__WEBPACK_IMPORTED_MODULE_9__.cc)("note",`kept ${node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(
".",file)}, which exists.`);else emit(spec,file,content)}}}),5560:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{e:()=>CONFIG_VERSION,
parseConfig:()=>parseConfig,parseRow:()=>parseRow});var aliases=__webpack_require__(2272);var errors=__webpack_require__(7800);var items=__webpack_require__(2147);var option_words=__webpack_require__(
7934);var options=__webpack_require__(3665);var spec_tokens=__webpack_require__(1705);var values=__webpack_require__(5);var dist=__webpack_require__(8815);var limits=__webpack_require__(9043);;const MAX_DEPTH=30;
const SLIPS=[[/\u00a0/,"The line holds a no-break space; type a plain one instead."],[/^\s*```/,"Remove Markdown's ``` lines."]];function quotingFor(line){const quoted=text=>text.includes("'")?JSON.stringify(
text):`'${text}'`;const repairs=[line.replace(/(?<=[[,] *|\w: +)[^\s[\]{},'"]*(?:\$env\{\w+\}[^\s[\]{},'"]*)+/g,quoted),line.replace(/(?<=^\s*(?:- |\w+: ))\S.*/,quoted)];const repair=repairs.find(each=>each!==
line&&(0,dist.Tp)(each).errors.length===0);const isAlone=(0,dist.Tp)(line).errors.length>0;return repair&&isAlone?`Write it with quotes: ${repair.trim()}`:void 0}function yaml_tree_parseTree(text,origin){
const lineCounter=new dist.HN;const document=(0,dist.Tp)(text,{schema:"failsafe",lineCounter,uniqueKeys:false,prettyErrors:false});const at=(offset=0)=>({...origin,line:lineCounter.linePos(offset).line});
const[error]=document.errors;if(error){const place=at(error.pos[0]);const line=text.split("\n")[place.line-1]??"";const fix=SLIPS.find(([slip])=>slip.test(line))?.[1]??quotingFor(line)??'Check the ind\
entation, and put quotes around text that starts with @ or holds ": ".';throw new errors.dz(`this is not valid YAML (${error.message}). ${fix}`,place)}const anchors=new Map;const targets=new Map;(0,dist.
YR)(document,{Node(_,node){if((0,dist.Vj)(node))targets.set(node,anchors.get(node.source));else if(node.anchor)anchors.set(node.anchor,node)}});let nodes=0;function convert(node,depth,outer){if(++nodes>
limits.b.yamlNodes||depth>MAX_DEPTH){const limit=`${limits.b.yamlNodes} values or ${MAX_DEPTH} levels`;throw new errors.dz(`this expands to more than ${limit}. Remove anchors that repeat one another.`,
outer)}if((0,dist.Vj)(node)){const target=targets.get(node);if(target)return convert(target,depth+1,outer);throw new errors.dz(`there is no anchor &${node.source}. Put quotes around text that starts w\
ith *.`,outer)}if(!(0,dist.oP)(node)&&!(0,dist.jh)(node)){return(0,dist.jn)(node)?{text:String(node.value),place:at(node.range?.[0])}:{text:"",place:outer}}const place=at(node.range?.[0]);if((0,dist.oP)(
node))return{list:node.items.map(each=>convert(each,depth+1,place)),place};const entries=node.items.map(pair=>{const key=convert(pair.key,depth+1,place);if(!("text"in key))throw new errors.dz("a key m\
ust be plain text.",key.place);return{key:key.text,value:convert(pair.value,depth+1,key.place),place:key.place}});return{entries:applyMerges(entries),place}}return convert(document.contents,0,at())}function applyMerges(entries){
const own=new Map;for(const entry of entries.filter(({key})=>key!=="<<")){if(own.has(entry.key))throw new errors.dz(`"${entry.key}" appears twice. Keep one.`,entry.place);own.set(entry.key,entry)}const merged=entries.
filter(({key})=>key==="<<").flatMap(({value})=>"list"in value?value.list:[value]).flatMap(tree=>"entries"in tree?tree.entries:[]);return[...merged.filter(({key})=>!own.has(key)),...own.values()]};const CONFIG_VERSION=1;
const isEmpty=tree=>"text"in tree&&["","~","null"].includes(tree.text);function entriesOf(tree,what){if("entries"in tree)return tree.entries;if(isEmpty(tree))return[];throw new errors.dz(`${what} must\
 be a mapping, with "key: value" on each line.`,tree.place)}function textOf(tree){if("text"in tree)return tree.text;throw new errors.dz("expected one value here, not a list or a mapping. If it is text\
, put quotes around it.",tree.place)}function optionOf({key,place},among){const option=(0,option_words.is)(key,among);if(option)return option;const keys=among.map(name=>name.replaceAll("-","_"));throw new errors.
dz(`"${key}" is not a key here.${(0,errors.ZA)(key,keys)}`,place)}function partsOf(tree,place,of){if(isEmpty(tree))return[];if("text"in tree)return(0,items.i)(tree.text,{...place,text:`${place.text}: ${tree.
text}`},of);if("list"in tree)return tree.list.flatMap(each=>partsOf(each,place,of));return tree.entries.flatMap(entry=>settingsOf(optionOf(entry,options.ZV),entry.value))}function spaceSeparated(option,line,place){
const shape={"cmake-vars":/^[A-Za-z_][\w:]*=.*[^,]$/,defines:/^[A-Za-z_]\w*(=.*[^,])?$/}[option];const tokens=shape?(0,spec_tokens.aL)(line,{...place,text:line}).map(token=>token.text):[];return tokens.
length>1&&tokens.every(token=>shape?.test(token))?tokens:[line]}const DEFAULT_ITEMS={compiler:"default",build_type:"Release",standard:"default",variant:"none"};function defaultItem(of,place){if(of!=="\
system"&&of!=="architecture")return{text:DEFAULT_ITEMS[of],place};throw new errors.dz(`a row needs at least one ${of}. List one, or leave the key out.`,place)}function rowOf(tree){const row=text=>({option:"\
builds",text,place:{...tree.place,text}});if(!("entries"in tree))return row(isEmpty(tree)?"":textOf(tree));const[first]=tree.entries;if(first?.key.startsWith("-")&&tree.entries.length===1)return row(`${first.
key}: ${textOf(first.value)}`);return{...row(""),row:tree.entries.flatMap(entry=>{const option=optionOf(entry,options.QA);const{of,kind}=options.lw[option];const isCleared=kind==="items"&&"list"in entry.
value&&entry.value.list.length===0;return settingsOf(option,isCleared?defaultItem(of,entry.place):entry.value)})}}function parseRow({text,place}){const lines="\n".repeat((place.line??1)-1);return{...rowOf(
yaml_tree_parseTree(lines+text,{source:place.source,base:place.base})),place}}function settingsOf(option,tree){if(isEmpty(tree))return[];const{kind}=options.lw[option];if(kind==="rows"&&!("text"in tree))
return("list"in tree?tree.list:[tree]).map(rowOf);const setting=(text,place)=>({option,text,place:{...place,text}});if((0,options.vX)(option))return[setting(textOf(tree),tree.place)];if("text"in tree){
const lines=tree.text.split("\n").filter(line=>!/^\s*(#|$)/.test(line));return lines.flatMap(line=>spaceSeparated(option,line,tree.place)).map(text=>setting(text,tree.place)).map(each=>kind==="rows"&&
each.text.trim().startsWith("{")?parseRow(each):each)}if("list"in tree){const plain=tree.list.every(each=>"text"in each);if(plain&&options.lw[option].replaces)return[setting(tree.list.map(textOf).join(
","),tree.place)];return tree.list.flatMap(each=>settingsOf(option,each))}return tree.entries.map(({key,value,place})=>{if(kind==="items")return{...setting(key,place),parts:partsOf(value,{...place,text:key},
options.lw[option].of)};if(kind==="variables"||kind==="pairs")return setting(`${key}=${(0,spec_tokens.hD)(textOf(value))}`,place);if(kind==="macros")return setting(isEmpty(value)?key:`${key}=${textOf(
value)}`,place);throw new errors.dz(`${option} takes a list, not a mapping. If this is text, put quotes around it.`,place)})}const COMPILER_KEYS={...Object.fromEntries(aliases.OH.map(name=>[name,name])),
"g++":"gcc","clang++":"clang",icc:"intel",vs:"msvc"};function flagsOf(tree){return settingsOf("cxxflags",tree).flatMap(({text,place})=>(0,values.N$)("cxxflags",text,place))}function aliasOf({key:name,
value}){if(!("entries"in value))return{gnu:flagsOf(value),msvc:flagsOf(value)};const alias={};for(const{key,value:flags,place}of value.entries){if(/^desc(ription)?$/i.test(key))continue;for(const compiler of key.
toLowerCase().split(/\s*,\s*/)){const known=Object.keys(COMPILER_KEYS);if(!known.includes(compiler)){throw new errors.dz(`"${compiler}" in alias ${name} is not a compiler.${(0,errors.ZA)(compiler,known)}`,
place)}alias[COMPILER_KEYS[compiler]]=flagsOf(flags)}}return alias}function parseConfig(text,origin){let settings=[];let aliases2={};for(const{key,value,place}of entriesOf(yaml_tree_parseTree(text,origin),
"the file")){const section=key.toLowerCase().replaceAll("-","_");if(section==="project"){const given=entriesOf(value,key).flatMap(entry=>settingsOf(optionOf(entry,options.IY),entry.value));settings=settings.
concat(given)}else if(section==="flag_aliases"){aliases2={...aliases2,...Object.fromEntries(entriesOf(value,key).map(each=>[each.key,aliasOf(each)]))}}else if(section==="version"){if(textOf(value)===String(
CONFIG_VERSION))continue;throw new errors.dz(`this release reads version ${CONFIG_VERSION} of the file. Update cmany.`,place)}else if(!section.startsWith("x_")){const sections=["project","flag_aliases",
"version"];const fix=(0,option_words.is)(key,options.IY)?' Indent it under "project:".':(0,errors.ZA)(key,sections);throw new errors.dz(`"${key}" is not a top-level key.${fix}`,place)}}return{settings,
aliases:aliases2}}function parseList(option,text){const lines=text.split(/\r?\n/);if(!lines.every(line=>/^\s*(#|$|-\s[^{]*$)/.test(line))){return settingsOf(option,parseTree(text,{source:option}))}return lines.
flatMap((line,at)=>{const content=/^\s*-\s+(.*\S)/.exec(line)?.[1];return content?[{option,text:content,place:{source:option,line:at+1,text:content}}]:[]})}}),7840:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Cf:()=>printValues,OF:()=>printOptions,_q:()=>printRow,oz:()=>printItems,sr:()=>wordOfClass});var _options_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
3665);var _tokens_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(1705);var _values_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(5);const isPlain=text=>/^[\w@%+=:./^$*?|;-]+$/.test(text)&&!/:$/.
test(text);const literal=text=>isPlain(text)?text:`""${(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(text)}`;function printValue(option,value){switch(_options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option].
kind){case"variables":case"pairs":{const[name,content]=(0,_values_js__WEBPACK_IMPORTED_MODULE_2__.T6)(value);return`${name}=${isPlain(content)?content:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(content)}`}case"\
macros":{const escaped=(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.Th)(value,{source:option},stretch=>stretch.replaceAll(",","\\,"));return isPlain(value)?value:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.
hD)(escaped)}case"patterns":return isPlain(value)?value:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(value);case"link":if(isPlain(value))return value;return/^(LINKER:)?SHELL:/.test(value)?(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.
hD)(value):literal(value);default:return literal(value)}}function printValues(option,values){if((0,_options_js__WEBPACK_IMPORTED_MODULE_0__.vX)(option))return isPlain(values[0])||_options_js__WEBPACK_IMPORTED_MODULE_0__.
lw[option].kind==="shell"?values[0]:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(values[0]);if(_options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option].kind==="words"){const text=values.map(literal).join(
" ");return isPlain(text)?text:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(text)}const list=values.map(value=>printValue(option,value)).join(",");const isGrouped=["names","patterns"].includes(_options_js__WEBPACK_IMPORTED_MODULE_0__.
lw[option].kind)&&!isPlain(list);return isGrouped||!list?(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(list):list}function printOptions(values,rules=[],onItem=false){const given=Object.entries(values);
return[...given,...rules.map(rule=>[rule.option,rule.values])].flatMap(([option,list])=>{const{short,kind,group,replaces}=_options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option];const word=short?`-${short}`:
`--${option}`;if(kind==="switch")return[list[0]==="true"?word:`--${option}=false`];const separate=group==="flags"&&!replaces&&!(0,_options_js__WEBPACK_IMPORTED_MODULE_0__.vX)(option)&&kind!=="words";if(separate)
return list.flatMap(value=>[word,printValues(option,[value])]);if(onItem&&kind==="shell")return[word,(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(list[0])];if(onItem&&option==="package")return[word,
list.map(name=>name.replace(/^(zip|rpm)$/,all=>all.toUpperCase())).join(",")];return[word,printValues(option,list)]})}const printItems=items=>[...new Set(items.map(item=>printItem({...item,value:item.
range??item.value})))];function printItem({value,flags,rules}){const words=printOptions(flags,rules,true);const name=/[,'"]/.test(value)?(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(value):value;return words.
length>0?`${name}: ${words.join(" ")}`:name}function wordOfClass(of){const option=(0,_options_js__WEBPACK_IMPORTED_MODULE_0__.Zp)(of);return _options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option].short?`\
-${_options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option].short}`:`--${option}`}function printRow({spec,classes,options,rules}){const items=classes.flatMap(of=>printItems(spec.items[of]).flatMap(item=>[wordOfClass(
of),item]));const words=[...items,...printOptions(options,rules)];return words.map(word=>/^[^\s"'\\]+$/.test(word)?word:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(word)).join(" ")||"{}"}})};;
