"use strict";exports.id=38;exports.ids=[38,337,560];exports.modules={4038:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(
__webpack_exports__,{exportPresets:()=>exportPresets,exportVisualStudio:()=>exportVisualStudio});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2953);var _host_digest_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4648);var _host_files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
3285);var _host_project_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(891);var _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(7800);var _spec_options_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(
3665);var _spec_presets_load_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(9518);var _spec_values_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(5);var _toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(
2590);var _toolchain_tools_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(6530);var _output_js__WEBPACK_IMPORTED_MODULE_12__=__webpack_require__(6657);var _select_js__WEBPACK_IMPORTED_MODULE_13__=__webpack_require__(
3784);var _write_js__WEBPACK_IMPORTED_MODULE_14__=__webpack_require__(2337);const VENDOR="cmany/action";const HOOK_NAME="cmany-hook.cmake";function mayWrite(file){if(!(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__.
_N)(file,false))return true;const{vendor,...content}=(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__.Vh)(file)??{};return vendor?.[VENDOR]?.checksum===(0,_host_digest_js__WEBPACK_IMPORTED_MODULE_3__.b)(
content)&&Object.keys(vendor).length===1}function writeExport(spec,names,content){const project=(0,_host_project_js__WEBPACK_IMPORTED_MODULE_5__.qS)(spec.options);const files=(spec.options["output-fil\
e"]??names).map(name=>node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(project,name));const file=files.find(mayWrite);if(!file)throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__.dz(`cmany \
did not write ${files.join(" or ")}, or it was edited since. Name another file with -o.`);if(JSON.stringify(content).includes(HOOK_NAME)){const[hook,copy]=[node_fs__WEBPACK_IMPORTED_MODULE_0___default().
readFileSync(_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__.ij,"utf8"),node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project,HOOK_NAME)];if((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__._N)(
copy,false)&&!(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__.yR)(copy)?.startsWith(hook.slice(0,40)))throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__.dz(`cmany did not write ${copy}. Move it awa\
y.`);(0,_write_js__WEBPACK_IMPORTED_MODULE_14__.emit)(spec,copy,hook)}(0,_write_js__WEBPACK_IMPORTED_MODULE_14__.emit)(spec,file,`${JSON.stringify({...content,vendor:{[VENDOR]:{checksum:(0,_host_digest_js__WEBPACK_IMPORTED_MODULE_3__.
b)(content)}}},null,2)}
`)}function portable(build,macro,escape){const project=(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__.sq)(build.projectDir);const text=value=>value.split(`${project}/`).map(escape).join(`${macro}/`);const{
definitions,env}=(0,_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__.HF)(build,node_path__WEBPACK_IMPORTED_MODULE_1___default().join(build.projectDir,HOOK_NAME));const extra=build.options["cmake-args"]??
[];const variables=[...definitions,...extra.filter(arg=>/^-D.+=/.test(arg)).map(arg=>arg.slice(2))].map(definition=>{const[,name="",type,value=""]=_spec_values_js__WEBPACK_IMPORTED_MODULE_9__.TZ.exec(
definition)??[];return{name,type,value:text(value)}});if(build.options.deps)(0,_output_js__WEBPACK_IMPORTED_MODULE_12__.cc)("warning",`${build.name}: an export does not build --deps; run "cmany config\
ure" once for that.`);return{variables,environment:Object.fromEntries(Object.entries({...(0,_toolchain_tools_js__WEBPACK_IMPORTED_MODULE_11__.am)(build.options),...env}).map(([name,value])=>[name,text(
value)])),folder:tree=>text((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__.sq)(`${tree}-ide`)),otherArgs:extra.filter(arg=>!/^-D.+=/.test(arg))}}function configurePreset(build){const{variables,environment,
folder,otherArgs}=portable(build,"${sourceDir}",text=>text.replace(/\$(?=\w*\{)/g,"${dollar}"));if(otherArgs.length>0)(0,_output_js__WEBPACK_IMPORTED_MODULE_12__.cc)("warning",`${build.name}: a preset\
 cannot hold ${otherArgs.join(" ")}.`);const values=variables.map(({name,type,value})=>[name,name==="CMAKE_INSTALL_PREFIX"?folder(build.installDir):type?{type,value}:value]);return{name:build.name,inherits:build.
preset?.name,generator:build.generator.name,architecture:build.generator.platform,toolset:build.generator.toolset,binaryDir:folder(build.buildDir),cacheVariables:Object.fromEntries(values),environment}}
async function exportPresets({spec}){const builds=await(0,_select_js__WEBPACK_IMPORTED_MODULE_13__.w)(spec,"export");const uses=builds.map(build=>({name:build.name,configurePreset:build.name,configuration:(0,
_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__.W1)(build)}));writeExport(spec,_spec_presets_load_js__WEBPACK_IMPORTED_MODULE_8__.OX,{version:3,configurePresets:builds.map(configurePreset),buildPresets:uses,
testPresets:uses.map(use=>({...use,output:{outputOnFailure:true}}))})}const PLATFORMS={x86:{suffix:"",tools:"x86"},x86_64:{suffix:" Win64",tools:"x64_x64"},arm:{suffix:" ARM",tools:"arm_x64"},arm64:{suffix:"\
 ARM64",tools:"arm64_x64"}};function studioConfiguration(build){const{variables,environment,folder,otherArgs}=portable(build,"${projectDir}",text=>text);const{generator,compiler,studio}=build;const platform=PLATFORMS[compiler.
target.architecture];const toolchain=(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.b6)(build.options,"toolchain")&&variables.find(({name})=>name==="CMAKE_TOOLCHAIN_FILE")?.value;const own=/^CMAKE_(INSTALL_PREFIX|BUILD_TYPE|CONFIGURATION_TYPES)$/;
return{name:build.name,generator:generator.name+(studio?platform?.suffix??"":""),configurationType:(0,_cmake_commands_js__WEBPACK_IMPORTED_MODULE_2__.W1)(build),inheritEnvironments:(0,_toolchain_compiler_js__WEBPACK_IMPORTED_MODULE_10__.
vQ)(compiler)&&platform?[`${compiler.family==="msvc"?"msvc":"clang_cl"}_${platform.tools}`]:[],buildRoot:folder(build.buildDir),installRoot:folder(build.installDir),cmakeToolchain:toolchain,cmakeCommandArgs:[
...generator.toolset?["-T",generator.toolset]:[],...otherArgs].map(arg=>/\s/.test(arg)?`"${arg}"`:arg).join(" "),variables:variables.filter(({name})=>!own.test(name)).map(variable=>({...variable,type:variable.
type??"STRING"})),environments:[environment]}}async function exportVisualStudio({spec}){writeExport(spec,["CMakeSettings.json"],{configurations:(await(0,_select_js__WEBPACK_IMPORTED_MODULE_13__.w)(spec,
"export")).map(studioConfiguration)})}}),2337:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{createProject:()=>createProject,emit:()=>emit,init:()=>init,printConfig:()=>printConfig});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var yaml__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8815);var _host_files_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(3285);var _host_project_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
891);var _spec_config_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(5560);var _spec_env_references_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(9559);var _spec_errors_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(
7800);var _spec_options_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(3665);var _spec_print_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(7840);var _output_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(
6657);function printConfig(spec,folder){const rebased=values=>Object.fromEntries(Object.entries(values).map(([name,list])=>{const isRelative=_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.lw[name].kind===
"path"&&!(0,_spec_env_references_js__WEBPACK_IMPORTED_MODULE_10__.O)(list[0])&&!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__.kc)(list[0]));
const inProject=["toolchain","deps","consumer"].includes(name)&&!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(list[0]);return[name,isRelative&&!inProject?[(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__.
sq)(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder,list[0]))||"."]:list]}));const project={};const key=option=>option.replaceAll("-","_");for(const of of _spec_options_js__WEBPACK_IMPORTED_MODULE_7__.
v9){const items=spec.items[of].map(item=>(0,_spec_print_js__WEBPACK_IMPORTED_MODULE_8__.ZB)({...item,flags:rebased(item.flags)}));if(items.length>0)project[key((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_7__.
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
  systems: [linux, mac, windows]
  build_types: [Debug, Release]
  variants:
    - none
    - asan: -X asan -is linux -it Debug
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
".",file)}, which exists.`);else emit(spec,file,content)}}}),4648:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{b:()=>digest});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
7598);var node_crypto__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);function digest(...values){return(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.
createHash)("sha256").update(JSON.stringify(values)).digest("hex").slice(0,24)}}),5560:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{e:()=>CONFIG_VERSION,parseConfig:()=>parseConfig,parseRow:()=>parseRow});var aliases=__webpack_require__(2272);var errors=__webpack_require__(7800);var items=__webpack_require__(2147);var option_words=__webpack_require__(
7934);var options=__webpack_require__(3665);var spec_tokens=__webpack_require__(1705);var values=__webpack_require__(5);var dist=__webpack_require__(8815);var limits=__webpack_require__(9043);;const MAX_DEPTH=30;
const SLIPS=[[/\u00a0/,"The line holds a no-break space; type a plain one instead."],[/^\s*```/,"Remove Markdown's ``` lines."]];function yaml_tree_parseTree(text,origin){const lineCounter=new dist.HN;
const document=(0,dist.Tp)(text,{schema:"failsafe",lineCounter,uniqueKeys:false,prettyErrors:false});const at=(offset=0)=>({...origin,line:lineCounter.linePos(offset).line});const[error]=document.errors;
if(error){const place=at(error.pos[0]);const line=text.split("\n")[place.line-1]??"";const fix=SLIPS.find(([slip])=>slip.test(line))?.[1]??'Check the indentation, and put quotes around text that start\
s with @ or holds ": ".';throw new errors.dz(`this is not valid YAML (${error.message}). ${fix}`,place)}const anchors=new Map;const targets=new Map;(0,dist.YR)(document,{Node(_,node){if((0,dist.Vj)(node))
targets.set(node,anchors.get(node.source));else if(node.anchor)anchors.set(node.anchor,node)}});let nodes=0;function convert(node,depth,outer){if(++nodes>limits.b.yamlNodes||depth>MAX_DEPTH){const limit=`${limits.
b.yamlNodes} values or ${MAX_DEPTH} levels`;throw new errors.dz(`this expands to more than ${limit}. Remove anchors that repeat one another.`,outer)}if((0,dist.Vj)(node)){const target=targets.get(node);
if(target)return convert(target,depth+1,outer);throw new errors.dz(`there is no anchor &${node.source}. Put quotes around text that starts with *.`,outer)}if(!(0,dist.oP)(node)&&!(0,dist.jh)(node)){return(0,
dist.jn)(node)?{text:String(node.value),place:at(node.range?.[0])}:{text:"",place:outer}}const place=at(node.range?.[0]);if((0,dist.oP)(node))return{list:node.items.map(each=>convert(each,depth+1,place)),
place};const entries=node.items.map(pair=>{const key=convert(pair.key,depth+1,place);if(!("text"in key))throw new errors.dz("a key must be plain text.",key.place);return{key:key.text,value:convert(pair.
value,depth+1,key.place),place:key.place}});return{entries:applyMerges(entries),place}}return convert(document.contents,0,at())}function applyMerges(entries){const own=new Map;for(const entry of entries.
filter(({key})=>key!=="<<")){if(own.has(entry.key))throw new errors.dz(`"${entry.key}" appears twice. Keep one.`,entry.place);own.set(entry.key,entry)}const merged=entries.filter(({key})=>key==="<<").
flatMap(({value})=>"list"in value?value.list:[value]).flatMap(tree=>"entries"in tree?tree.entries:[]);return[...merged.filter(({key})=>!own.has(key)),...own.values()]};const CONFIG_VERSION=1;const isEmpty=tree=>"\
text"in tree&&["","~","null"].includes(tree.text);function entriesOf(tree,what){if("entries"in tree)return tree.entries;if(isEmpty(tree))return[];throw new errors.dz(`${what} must be a mapping, with "\
key: value" on each line.`,tree.place)}function textOf(tree){if("text"in tree)return tree.text;throw new errors.dz("expected one value here, not a list or a mapping. If it is text, put quotes around i\
t.",tree.place)}function optionOf({key,place},among){const option=(0,option_words.is)(key,among);if(option)return option;const keys=among.map(name=>name.replaceAll("-","_"));throw new errors.dz(`"${key}\
" is not a key here.${(0,errors.ZA)(key,keys)}`,place)}function partsOf(tree,place,of){if(isEmpty(tree))return[];if("text"in tree)return(0,items.i)(tree.text,{...place,text:`${place.text}: ${tree.text}`},
of);if("list"in tree)return tree.list.flatMap(each=>partsOf(each,place,of));return tree.entries.flatMap(entry=>settingsOf(optionOf(entry,options.ZV),entry.value))}function spaceSeparated(option,line,place){
const shape={"cmake-vars":/^[A-Za-z_][\w:]*=.*[^,]$/,defines:/^[A-Za-z_]\w*(=.*[^,])?$/}[option];const tokens=shape?(0,spec_tokens.aL)(line,{...place,text:line}).map(token=>token.text):[];return tokens.
length>1&&tokens.every(token=>shape?.test(token))?tokens:[line]}function rowOf(tree){const row=text=>({option:"builds",text,place:{...tree.place,text}});if(!("entries"in tree))return row(isEmpty(tree)?
"":textOf(tree));const[first]=tree.entries;if(first?.key.startsWith("-")&&tree.entries.length===1)return row(`${first.key}: ${textOf(first.value)}`);return{...row(""),row:tree.entries.flatMap(entry=>settingsOf(
optionOf(entry,options.QA),entry.value))}}function parseRow({text,place}){const lines="\n".repeat((place.line??1)-1);return{...rowOf(yaml_tree_parseTree(lines+text,{source:place.source,base:place.base})),
place}}function settingsOf(option,tree){if(isEmpty(tree))return[];const{kind}=options.lw[option];if(kind==="rows"&&!("text"in tree))return("list"in tree?tree.list:[tree]).map(rowOf);const setting=(text,place)=>({
option,text,place:{...place,text}});if((0,options.vX)(option))return[setting(textOf(tree),tree.place)];if("text"in tree){const lines=tree.text.split("\n").filter(line=>!/^\s*(#|$)/.test(line));return lines.
flatMap(line=>spaceSeparated(option,line,tree.place)).map(text=>setting(text,tree.place)).map(each=>kind==="rows"&&each.text.trim().startsWith("{")?parseRow(each):each)}if("list"in tree){const plain=tree.
list.every(each=>"text"in each);if(plain&&options.lw[option].replaces)return[setting(tree.list.map(textOf).join(","),tree.place)];return tree.list.flatMap(each=>settingsOf(option,each))}return tree.entries.
map(({key,value,place})=>{if(kind==="items")return{...setting(key,place),parts:partsOf(value,{...place,text:key},options.lw[option].of)};if(kind==="variables"||kind==="pairs")return setting(`${key}=${(0,
spec_tokens.hD)(textOf(value))}`,place);if(kind==="macros")return setting(isEmpty(value)?key:`${key}=${textOf(value)}`,place);throw new errors.dz(`${option} takes a list, not a mapping. If this is tex\
t, put quotes around it.`,place)})}const COMPILER_KEYS={...Object.fromEntries(aliases.OH.map(name=>[name,name])),"g++":"gcc","clang++":"clang",icc:"intel",vs:"msvc"};function flagsOf(tree){return settingsOf(
"cxxflags",tree).flatMap(({text,place})=>(0,values.N$)("cxxflags",text,place))}function aliasOf({key:name,value}){if(!("entries"in value))return{gnu:flagsOf(value),msvc:flagsOf(value)};const alias={};
for(const{key,value:flags,place}of value.entries){if(/^desc(ription)?$/i.test(key))continue;for(const compiler of key.toLowerCase().split(/\s*,\s*/)){const known=Object.keys(COMPILER_KEYS);if(!known.includes(
compiler)){throw new errors.dz(`"${compiler}" in alias ${name} is not a compiler.${(0,errors.ZA)(compiler,known)}`,place)}alias[COMPILER_KEYS[compiler]]=flagsOf(flags)}}return alias}function parseConfig(text,origin){
let settings=[];let aliases2={};for(const{key,value,place}of entriesOf(yaml_tree_parseTree(text,origin),"the file")){const section=key.toLowerCase().replaceAll("-","_");if(section==="project"){const given=entriesOf(
value,key).flatMap(entry=>settingsOf(optionOf(entry,options.IY),entry.value));settings=settings.concat(given)}else if(section==="flag_aliases"){aliases2={...aliases2,...Object.fromEntries(entriesOf(value,
key).map(each=>[each.key,aliasOf(each)]))}}else if(section==="version"){if(textOf(value)===String(CONFIG_VERSION))continue;throw new errors.dz(`this release reads version ${CONFIG_VERSION} of the file\
. Update cmany.`,place)}else if(!section.startsWith("x_")){const sections=["project","flag_aliases","version"];const fix=(0,option_words.is)(key,options.IY)?' Indent it under "project:".':(0,errors.ZA)(
key,sections);throw new errors.dz(`"${key}" is not a top-level key.${fix}`,place)}}return{settings,aliases:aliases2}}function parseList(option,text){const lines=text.split(/\r?\n/);if(!lines.every(line=>/^\s*(#|$|-\s[^{]*$)/.
test(line))){return settingsOf(option,parseTree(text,{source:option}))}return lines.flatMap((line,at)=>{const content=/^\s*-\s+(.*\S)/.exec(line)?.[1];return content?[{option,text:content,place:{source:option,
line:at+1,text:content}}]:[]})}}),7840:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Cf:()=>printValues,OF:()=>printOptions,ZB:()=>printItem,
_q:()=>printRow,sr:()=>wordOfClass});var _options_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3665);var _tokens_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(1705);var _values_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
5);const isPlain=text=>/^[\w@%+=:./^$*?|;-]+$/.test(text)&&!/:$/.test(text);const literal=text=>isPlain(text)?text:`""${(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(text)}`;function printValue(option,value){
switch(_options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option].kind){case"variables":case"pairs":{const[name,content]=(0,_values_js__WEBPACK_IMPORTED_MODULE_2__.T6)(value);return`${name}=${isPlain(content)?
content:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(content)}`}case"macros":{const escaped=(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.Th)(value,{source:option},stretch=>stretch.replaceAll(",","\\,"));
return isPlain(value)?value:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(escaped)}case"patterns":return isPlain(value)?value:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(value);case"link":if(isPlain(
value))return value;return/^(LINKER:)?SHELL:/.test(value)?(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(value):literal(value);default:return literal(value)}}function printValues(option,values){if((0,
_options_js__WEBPACK_IMPORTED_MODULE_0__.vX)(option))return isPlain(values[0])||_options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option].kind==="shell"?values[0]:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.
hD)(values[0]);if(_options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option].kind==="words"){const text=values.map(literal).join(" ");return isPlain(text)?text:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(
text)}const list=values.map(value=>printValue(option,value)).join(",");const isGrouped=["names","patterns"].includes(_options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option].kind)&&!isPlain(list);return isGrouped||
!list?(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(list):list}function printOptions(values,rules=[],onItem=false){const given=Object.entries(values);return[...given,...rules.map(rule=>[rule.option,rule.
values])].flatMap(([option,list])=>{const{short,kind,group,replaces}=_options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option];const word=short?`-${short}`:`--${option}`;if(kind==="switch")return[list[0]===
"true"?word:`--${option}=false`];const separate=group==="flags"&&!replaces&&!(0,_options_js__WEBPACK_IMPORTED_MODULE_0__.vX)(option)&&kind!=="words";if(separate)return list.flatMap(value=>[word,printValues(
option,[value])]);if(onItem&&kind==="shell")return[word,(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(list[0])];if(onItem&&option==="package")return[word,list.map(name=>name.replace(/^(zip|rpm)$/,all=>all.
toUpperCase())).join(",")];return[word,printValues(option,list)]})}function printItem({value,flags,rules}){const words=printOptions(flags,rules,true);const name=/[,'"]/.test(value)?(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.
hD)(value):value;return words.length>0?`${name}: ${words.join(" ")}`:name}function wordOfClass(of){const option=(0,_options_js__WEBPACK_IMPORTED_MODULE_0__.Zp)(of);return _options_js__WEBPACK_IMPORTED_MODULE_0__.
lw[option].short?`-${_options_js__WEBPACK_IMPORTED_MODULE_0__.lw[option].short}`:`--${option}`}function printRow({spec,classes,options,rules}){const items=classes.flatMap(of=>spec.items[of].flatMap(item=>[
wordOfClass(of),printItem(item)]));const words=[...items,...printOptions(options,rules)];return words.map(word=>/^[^\s"'\\]+$/.test(word)?word:(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__.hD)(word)).join(
" ")||"{}"}})};;
