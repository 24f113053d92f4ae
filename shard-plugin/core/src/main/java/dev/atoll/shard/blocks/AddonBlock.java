package dev.atoll.shard.blocks;

import cn.nukkit.Player;
import cn.nukkit.block.Block;
import cn.nukkit.block.BlockID;
import cn.nukkit.block.BlockMeta;
import cn.nukkit.item.Item;
import cn.nukkit.item.ItemBlock;
import cn.nukkit.item.ItemTool;
import cn.nukkit.math.AxisAlignedBB;
import cn.nukkit.math.BlockFace;
import cn.nukkit.math.SimpleAxisAlignedBB;
import dev.atoll.v1.BlockBehaviour;
import dev.atoll.v1.BlockBox;
import dev.atoll.v1.BlockDefinition;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A block of an add-on. Each engine's subclass adds only what its registry asks for. */
public abstract class AddonBlock extends BlockMeta {
    /** The engines take this many seconds for each unit of hardness. */
    private static final double SECONDS_PER_HARDNESS = 1.5;

    /** As the engines give bedrock. */
    private static final double BLAST_PROOF = 18_000_000;

    private static final int OPAQUE = 15;
    private static final BlockBox FULL =
            BlockBox.newBuilder().setMaxX(1).setMaxY(1).setMaxZ(1).build();

    /** Clients mine faster with these tools, and the server must not take that for cheating. */
    private static final Map<String, Integer> TOOL_BY_TAG = Map.of(
            "minecraft:is_pickaxe_item_destructible", ItemTool.TYPE_PICKAXE,
            "minecraft:is_axe_item_destructible", ItemTool.TYPE_AXE,
            "minecraft:is_shovel_item_destructible", ItemTool.TYPE_SHOVEL,
            "minecraft:is_hoe_item_destructible", ItemTool.TYPE_HOE,
            "minecraft:is_sword_item_destructible", ItemTool.TYPE_SWORD,
            "minecraft:is_shears_item_destructible", ItemTool.TYPE_SHEARS);

    private final BlockType type;

    protected AddonBlock(BlockType type) {
        super(0);
        this.type = type;
    }

    public BlockDefinition definition() {
        return type.definition();
    }

    void setStates(Map<String, String> states) {
        setDamage(type.dataFor(states));
    }

    /** In its present state. */
    public BlockBehaviour behaviour() {
        return type.behaviour(getDamage());
    }

    @Override
    public int getId() {
        return definition().getId();
    }

    @Override
    public String getName() {
        return definition().getName();
    }

    @Override
    public double getHardness() {
        float seconds = behaviour().getSecondsToDestroy();
        return seconds < 0 ? -1 : seconds / SECONDS_PER_HARDNESS;
    }

    @Override
    public boolean isBreakable(Item item) {
        return behaviour().getSecondsToDestroy() >= 0;
    }

    @Override
    public int getToolType() {
        return behaviour().getTagsList().stream()
                .map(TOOL_BY_TAG::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(ItemTool.TYPE_NONE);
    }

    @Override
    public double getResistance() {
        float resistance = behaviour().getExplosionResistance();
        return resistance < 0 ? BLAST_PROOF : resistance;
    }

    @Override
    public double getFrictionFactor() {
        return 1 - behaviour().getFriction();
    }

    @Override
    public int getLightLevel() {
        return behaviour().getLightEmission();
    }

    @Override
    public boolean isTransparent() {
        return behaviour().getLightDampening() < OPAQUE
                || !behaviour().getCollision().equals(FULL);
    }

    @Override
    public boolean isSolid() {
        return behaviour().hasCollision();
    }

    @Override
    public boolean canPassThrough() {
        return !behaviour().hasCollision();
    }

    @Override
    protected @Nullable AxisAlignedBB recalculateBoundingBox() {
        BlockBox box = behaviour().getCollision();
        return canPassThrough()
                ? null
                : new SimpleAxisAlignedBB(
                        x + box.getMinX(),
                        y + box.getMinY(),
                        z + box.getMinZ(),
                        x + box.getMaxX(),
                        y + box.getMaxY(),
                        z + box.getMaxZ());
    }

    @Override
    public boolean place(
            Item item,
            Block block,
            Block target,
            BlockFace face,
            double fx,
            double fy,
            double fz,
            @Nullable Player player) {
        if (player != null) {
            setDamage(type.dataFor(new Placing(player.getYaw(), player.getPitch(), face.getIndex(), fy)));
        }
        return getLevel().setBlock(block, this, true, true);
    }

    @Override
    public boolean canBeActivated() {
        return behaviour().getCraftingTable();
    }

    @Override
    public boolean onActivate(Item item, @Nullable Player player) {
        if (!canBeActivated()) {
            return false;
        }
        Block table = Block.get(BlockID.CRAFTING_TABLE);
        table.position(this);
        return table.onActivate(item, player);
    }

    /** In the default state, so that they all stack. */
    @Override
    public Item toItem() {
        return new ItemBlock(Block.get(getId()), 0, 1);
    }

    @Override
    public Item[] getDrops(Item item) {
        return new Item[] {toItem()};
    }
}
